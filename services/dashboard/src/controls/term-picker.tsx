import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { model, type Named, type Term } from '../model';
import { IdText } from './card';

interface Props {
  label: string;
  placeholder: string;
  id?: string;
  /** `adding` is true while Shift is held. */
  onPick: (term: Term, adding: boolean) => void;
}

/** A text box that suggests groups and vertices, takes prefixes and networks too, and empties itself once one is taken. */
export function TermPicker({ label, placeholder, id, onPick }: Props): VNode {
  const [text, setText] = useState('');
  const [matches, setMatches] = useState<Named[]>([]);
  const [active, setActive] = useState(-1);
  const [focused, setFocused] = useState(false);
  const list = useId();

  useEffect(() => {
    setActive(-1);
    if (text === '') return setMatches([]);
    const timer = setTimeout(() => void model.suggest(text).then(setMatches), 80);
    return () => clearTimeout(timer);
  }, [text]);

  const open = focused && text !== '' && matches.length > 0;
  async function take(term: Term | undefined, adding: boolean): Promise<void> {
    setText('');
    onPick(term ?? (await model.readTerm(text)), adding);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (text === '') return;
    if (event.key === 'ArrowDown') setActive(Math.min(matches.length - 1, active + 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(-1, active - 1));
    else if (event.key === 'Escape') setText('');
    else if (event.key === 'Enter') void take(open ? matches[active]?.term : undefined, event.shiftKey);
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
        {matches.map(({ name, note, term }, index) => (
          <li
            key={term.kind + term.text}
            id={`${list}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={({ shiftKey }) => void take(term, shiftKey)}
          >
            <IdText text={name} />{' '}
            {note && (
              <small>
                <IdText text={note} />
              </small>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
