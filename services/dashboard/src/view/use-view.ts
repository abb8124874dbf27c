import { useEffect, useMemo, useState } from 'preact/hooks';
import { fromFragment, toFragment, type View } from './view';

/** Changes some of the view. Each change is a step for the browser's Back button, unless it `replaces` the last. */
export type Navigate = (changes: Partial<View>, replaces?: boolean) => void;

export function useView(): [View, Navigate] {
  const [fragment, setFragment] = useState(location.hash);
  useEffect(() => addEventListener('hashchange', () => setFragment(location.hash)), []);
  const navigate: Navigate = (changes, replaces) => {
    const url = new URL(location.href);
    url.hash = toFragment({ ...fromFragment(location.hash), ...changes });
    if (url.href !== location.href) history[replaces ? 'replaceState' : 'pushState'](null, '', url);
    setFragment(location.hash);
  };
  return [useMemo(() => fromFragment(fragment), [fragment]), navigate];
}
