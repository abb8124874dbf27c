import type { ComponentChildren, VNode } from 'preact';
import { shortened } from '../format';

interface Props {
  title: string;
  /** One line that says what the card shows. */
  hint?: ComponentChildren;
  tools?: ComponentChildren;
  /** For the style sheet. */
  kind: string;
  /** True while its first answer is on the way. */
  busy?: boolean;
  children: ComponentChildren;
}

export function Card({ title, hint, tools, kind, busy, children }: Props): VNode {
  return (
    <section class={`card ${kind}`} aria-label={title} aria-busy={busy}>
      <header>
        <div>
          <h2>{title}</h2>
          {hint && <p>{hint}</p>}
        </div>
        {tools}
      </header>
      {children}
    </section>
  );
}

/** Text from the data. It is isolated, so that a right-to-left id cannot reorder what stands beside it. */
export function IdText({ text }: { text: string }): VNode {
  return (
    <bdi class="id" title={text}>
      {shortened(text, 48)}
    </bdi>
  );
}

/** A folded vertex has a hollow square, as in the picture. */
export function Swatch({ colour, folded }: { colour: string; folded?: boolean }): VNode {
  return <i class={folded ? 'swatch folded' : 'swatch'} style={{ color: colour }} />;
}

interface SegmentsProps<Choice> {
  label: string;
  choices: [choice: Choice, name: string][];
  chosen: Choice;
  choose: (choice: Choice) => void;
}

/** A row of buttons of which one is pressed. It is left out when there is no choice. */
export function Segments<Choice>({ label, choices, chosen, choose }: SegmentsProps<Choice>): VNode | null {
  if (choices.length < 2) return null;
  return (
    <div class="segments" role="group" aria-label={label}>
      {choices.map(([choice, name]) => (
        <button key={name} aria-pressed={choice === chosen} onClick={() => choose(choice)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function Problem({ text }: { text?: string }): VNode | null {
  if (text === undefined) return null;
  return (
    <p class="problem" role="alert">
      {text}
    </p>
  );
}

/** A table that scrolls inside its card. A heading that starts with `#` stands over numbers. */
export function Table({ headings, children }: { headings: string[]; children: ComponentChildren }): VNode {
  return (
    <div class="scroller">
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col" class={heading.startsWith('#') ? 'number' : undefined}>
                {heading.replace('#', '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
