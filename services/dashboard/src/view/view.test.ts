import { expect, it, vi } from 'vitest';
import { fromFragment, toFragment, type View } from './view';

// The model's client starts a worker when it is imported.
vi.mock('../model/client', () => ({ model: {} }));

it('carries any id through a link unchanged', () => {
  const ids = ['a&b=c#d', 'prefix:x', '%3A %2F+', '2001:db8::1', 'שלום', ''];
  const view: View = {
    ...{ at: 1_767_225_600_000, against: 0, least: true, byClusters: true, talkers: 'networks', width: 'wide' },
    side: ids.map((text) => ({ kind: 'id', text })),
    other: [{ kind: 'network', text: '10.0.0.0/8' }],
    open: { kind: 'cluster', text: '1/a/b' },
  };
  expect(fromFragment(new URL(`http://localhost/#${toFragment(view)}`).hash)).toEqual(view);
});

it('leaves out what it cannot read', () => {
  expect(fromFragment('#at=soon&against=99999999999999999&talkers=x&side=network:10.0&side=db')).toEqual({
    ...{ least: false, byClusters: false, other: [] },
    side: [
      { kind: 'id', text: '10.0' },
      { kind: 'id', text: 'db' },
    ],
  });
});
