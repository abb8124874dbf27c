import type { ComponentChildren, VNode } from 'preact';
import { shortened } from '../format';

interface Props {
  title: string;
  /** One line that says what the card shows. */
  hint?: ComponentChildren;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, hint, tools, children }: Props): VNode {
  return (
    <section class={`card ${title.toLowerCase().replaceAll(' ', '-')}`} aria-label={title}>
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
export function Id({ text }: { text: string }): VNode {
  return (
    <bdi class="id" title={text}>
      {shortened(text, 48)}
    </bdi>
  );
}

export function Swatch({ colour }: { colour: string }): VNode {
  return <i class="swatch" style={{ background: colour }} />;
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
