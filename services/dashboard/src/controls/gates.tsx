import type { Status } from '@cutstream/formats/api';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { hasToken, storeToken } from '../server';

export function Waiting({ text }: { text: string }): VNode {
  return (
    <p class="waiting" role="status">
      <i class="spinner" />
      {text}
    </p>
  );
}

export function TokenForm({ onStored }: { onStored: () => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current!.focus(), []);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    storeToken(input.current!.value.trim());
    onStored();
  };
  return (
    <form class="card gate" onSubmit={onSubmit}>
      <h2>This server needs a token</h2>
      <p class="quiet">
        It is the one given by <code>--token-file</code> or <code>CUTSTREAM_TOKEN</code>. The page keeps it until this
        tab closes.
      </p>
      <input
        ref={input}
        type="password"
        autocomplete="off"
        aria-label="Token"
        placeholder="Token"
        pattern=" *[!-~]+ *"
        required
      />
      {hasToken() && (
        <p class="problem" role="alert">
          That token was refused.
        </p>
      )}
      <button class="button primary">Connect</button>
    </form>
  );
}

/** What to do when the graph is empty. */
export function FirstSteps({ status: { acceptsEdges, events, window } }: { status: Status }): VNode {
  const example = acceptsEdges
    ? `curl ${new URL('v1/edges', location.href).href} \\\n` +
      (hasToken() ? '  -H "authorization: Bearer $CUTSTREAM_TOKEN" \\\n' : '') +
      `  -H 'content-type: application/x-ndjson' \\\n  -d '{"source": "a", "target": "b", "weight": 2}'`
    : 'cutstream produce edges.tsv --brokers BROKERS --topic TOPIC';
  return (
    <>
      <h3>{events === 0 ? 'No edges yet' : window ? 'No edges in the window' : 'No edges are left'}</h3>
      <p class="quiet">
        {acceptsEdges
          ? 'Drop a graph file anywhere on this page (CSV, TSV, an edge list, NDJSON and more), or post an event:'
          : 'The picture appears once the ingest service has read edges from its topic. To send a file there:'}
      </p>
      <pre>{example}</pre>
      {acceptsEdges && (
        <p class="quiet">
          For a live example, run <code>cutstream serve --demo</code>.
        </p>
      )}
    </>
  );
}
