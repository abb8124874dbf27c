import type { VNode } from 'preact';

export type Severity = 'good' | 'warning' | 'bad' | 'neutral';

export interface Notice {
  level: Severity;
  text: string;
  details?: string[];
  /** A later notice on the same topic takes this one's place. */
  topic?: string;
}

export function NoticeBar({ notice, onDismiss }: { notice: Notice; onDismiss?: () => void }): VNode {
  const { level, text, details = [] } = notice;
  return (
    <div class={`notice ${level}`} role={level === 'bad' ? 'alert' : 'status'}>
      <div>
        <strong>{text}</strong>
        {details.map((detail, row) => (
          <p key={row}>{detail}</p>
        ))}
      </div>
      {onDismiss && (
        <button class="action" onClick={onDismiss}>
          Dismiss
        </button>
      )}
    </div>
  );
}
