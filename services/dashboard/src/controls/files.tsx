import { messageOf } from '@cutstream/core/primitives';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, duration } from '../format';
import { request, requestJson, withQuery } from '../server';
import type { Notice } from './notices';

type Notify = (notice: Notice) => void;

const DOWNLOADS = [
  { format: 'tsv', name: 'TSV', use: 'edge list' },
  { format: 'csv', name: 'CSV', use: 'spreadsheets' },
  { format: 'graphml', name: 'GraphML', use: 'networkx, igraph' },
  { format: 'gexf', name: 'GEXF', use: 'Gephi' },
  { format: 'mtx', name: 'Matrix Market', use: 'scipy' },
  { format: 'json', name: 'JSON', use: 'graphology' },
];
/** The other formats cannot hold hyperedges. */
const HYPEREDGE_DOWNLOADS = [{ format: 'tsv', name: 'TSV', use: 'member lists' }];
const ERRORS_LISTED = 5;

/** Saves the version at `at`, or the live one. */
export function DownloadMenu({ notify, hyperedges, at }: { notify: Notify; hyperedges: number; at?: number }): VNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => {
    menu.current!.open = false;
    menu.current!.querySelector('summary')!.focus();
  };
  const choose = (format: string): void => {
    close();
    download(format, at).catch((error) => notify({ level: 'bad', text: `The download failed: ${messageOf(error)}` }));
  };
  return (
    <details
      ref={menu}
      class="downloads"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) currentTarget.open = false;
      }}
    >
      <summary class="button">Download</summary>
      <div class="menu" onMouseDown={(event) => event.preventDefault()}>
        {(hyperedges > 0 ? HYPEREDGE_DOWNLOADS : DOWNLOADS).map(({ format, name, use }) => (
          <button key={format} onClick={() => choose(format)}>
            {name} <small>{use}</small>
          </button>
        ))}
      </div>
    </details>
  );
}

/** A plain link could not carry the token. */
async function download(format: string, at?: number): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await (await request(withQuery('v1/sparsifier', { format, at }))).blob());
  link.download = `sparsifier.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface Receipt {
  accepted: number;
  rejected: number;
  errors: { line?: number; cause: string }[];
  reading?: string;
  warnings?: string[];
}

/** A button that sends files in, and the same for files dropped anywhere on the page. */
export function FileIntake({ notify, windowLength }: { notify: Notify; windowLength?: number }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);
  const send = async (files: File[]): Promise<void> => {
    for (const file of files) {
      const topic = `file ${file.name}`;
      notify({ topic, level: 'neutral', text: `Reading ${file.name}…` });
      notify({ topic, ...(await upload(file, windowLength)) });
    }
  };

  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: 'dragover' | 'drop', act: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        setDragging(type === 'dragover');
        act(event.dataTransfer.files);
      };
      addEventListener(type, listener, listening);
    };
    onFiles('dragover', () => undefined);
    onFiles('drop', (files) => void send([...files]));
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setDragging(false), listening);
    return () => listening.abort();
  }, [windowLength]);

  return (
    <>
      <button class="button" onClick={() => input.current!.click()}>
        Add a file
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void send([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
      {dragging && <div class="drop-zone">Drop the file to add its edges</div>}
    </>
  );
}

async function upload(file: File, windowLength?: number): Promise<Notice> {
  const init = { method: 'POST', headers: { 'content-type': 'application/octet-stream' }, body: file };
  try {
    const {
      accepted,
      rejected,
      errors,
      reading,
      warnings = [],
    } = await requestJson<Receipt>('v1/edges?wait=true', init);
    const causes = errors.slice(0, ERRORS_LISTED).map(({ line, cause }) => (line ? `Line ${line}: ${cause}` : cause));
    const expiry = windowLength ? [`Only events of the last ${duration(windowLength)} count in this window.`] : [];
    return {
      level: rejected > 0 || warnings.length > 0 ? 'warning' : 'good',
      text: `${file.name}: ${counted(accepted, 'event')} added${rejected > 0 ? `, ${rejected} rejected` : ''}.`,
      details: [...(reading ? [`Read as: ${reading}`] : []), ...expiry, ...warnings, ...causes],
    };
  } catch (error) {
    return { level: 'bad', text: `Could not add ${file.name}.`, details: [messageOf(error)] };
  }
}
