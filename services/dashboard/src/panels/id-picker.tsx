import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { atlas } from '../atlas/client';
import { Id } from './card';

interface Props {
  label: string;
  placeholder: string;
  id?: string;
  onPick: (id: string) => void;
  /** Takes text that is entered without choosing a suggestion. Without it, Enter picks the first suggestion. */
  onEnter?: (text: string) => void;
}

/** A text box that suggests vertex ids, and empties itself once one is taken. */
export function IdPicker({ label, placeholder, id, onPick, onEnter }: Props): VNode {
  const [text, setText] = useState('');
  const [matches, setMatches] = useState<string[]>();
  const [active, setActive] = useState(-1);
  const [focused, setFocused] = useState(false);
  const list = useId();

  useEffect(() => {
    setActive(-1);
    if (text === '') return setMatches(undefined);
    const timer = setTimeout(() => void atlas.search(text).then(setMatches), 80);
    return () => clearTimeout(timer);
  }, [text]);

  const open = focused && text !== '' && matches !== undefined && (matches.length > 0 || !onEnter);
  const take = (act: (text: string) => void, taken: string): void => {
    setText('');
    act(taken);
  };
  async function enter(): Promise<void> {
    if (open && active >= 0) return take(onPick, matches[active]);
    if (onEnter) return take(onEnter, text);
    const [first] = await atlas.search(text);
    if (first !== undefined) take(onPick, first);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (text === '') return;
    const size = matches?.length ?? 0;
    if (event.key === 'ArrowDown') setActive(Math.min(size - 1, active + 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(-1, active - 1));
    else if (event.key === 'Escape') setText('');
    else if (event.key === 'Enter') void enter();
    else return;
    event.preventDefault();
  }

  return (
    <div class="picker">
      <input
        {...{ id, placeholder, onKeyDown }}
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded={open}
        aria-controls={list}
        aria-activedescendant={open && active >= 0 ? `${list}-${active}` : undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      />
      <ul id={list} class="menu" role="listbox" hidden={!open} onMouseDown={(event) => event.preventDefault()}>
        {matches?.map((match, index) => (
          <li
            key={match}
            id={`${list}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => take(onPick, match)}
          >
            <Id text={match} />
          </li>
        ))}
        {matches?.length === 0 && <li class="quiet">No vertex matches.</li>}
      </ul>
    </div>
  );
}
