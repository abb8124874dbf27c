import type { HistoryAnswer } from '@cutstream/analysis/changes';
import type { Status } from '@cutstream/formats/api';
import { STATUS_LOG_MS, type StatusLog } from '@cutstream/formats/page';
import { useEffect, useState } from 'preact/hooks';
import { Refusal, requestJson } from './api';

export interface Snapshot {
  status: Status;
  log: StatusLog;
  history: HistoryAnswer;
}

export interface Live {
  connection: 'connecting' | 'live' | 'lost' | 'locked';
  /** Why there is no connection, if the server said. */
  cause?: string;
  /** The last that was heard. */
  snapshot?: Snapshot;
}

const POLL_MS = 1000;
const TIMEOUT_MS = 10_000;

/** Polls the status, its log and the stored times. It stops at a refused token, and starts again when `attempt` changes. */
export function useLive(attempt: number): Live {
  const [live, setLive] = useState<Live>({ connection: 'connecting' });
  useEffect(() => {
    let snapshot: Snapshot | undefined;
    let timer: number;
    async function poll(): Promise<void> {
      try {
        if (!document.hidden || !snapshot) snapshot = await nextSnapshot(snapshot?.log);
        setLive({ connection: 'live', snapshot });
      } catch (error) {
        if (error instanceof Refusal && error.status === 401) return setLive({ connection: 'locked' });
        const refusal = error instanceof Refusal ? error : undefined;
        const starting = !snapshot && refusal?.status === 503;
        setLive({ connection: starting ? 'connecting' : 'lost', cause: refusal?.message, snapshot });
      }
      timer = setTimeout(() => void poll(), POLL_MS);
    }
    setLive({ connection: 'connecting' });
    void poll();
    return () => clearTimeout(timer);
  }, [attempt]);
  return live;
}

async function nextSnapshot(earlier?: StatusLog): Promise<Snapshot> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const status = await requestJson<Status>('v1/status', { signal });
  const news = await requestJson<StatusLog>(`ui/statuses?after=${earlier?.samples.at(-1)?.time ?? 0}`, { signal });
  const kept = earlier?.startedAt === news.startedAt ? earlier.samples : [];
  const samples = [...kept, ...news.samples].filter(({ time }) => time > news.now - STATUS_LOG_MS);
  const history = await requestJson<HistoryAnswer>('v1/history', { signal });
  return { status, log: { ...news, samples }, history };
}
