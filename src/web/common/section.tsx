import { type ComponentChildren, type JSX, toChildArray } from "preact";
import { usePageOf } from "./long-list.js";
import { useSurroundings } from "./surroundings.js";

/** A titled part of a page. One with nothing in it is left out. */
export function Section({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element | null {
  const { sectionTitle: Title } = useSurroundings();
  if (toChildArray(children).length === 0) return null;
  return (
    <section class="part">
      <Title>{title}</Title>
      <div>{children}</div>
    </section>
  );
}

export function ListSection<Item>({
  title,
  items,
  children,
}: {
  title: string;
  items: readonly Item[];
  children: (item: Item) => ComponentChildren;
}): JSX.Element {
  const { page, turner } = usePageOf(items);
  return (
    <Section title={title}>
      {items.length > 0 && turner}
      {items.length > 0 && (
        <ul class="items">
          {page.map((item, at) => (
            <li key={at}>{children(item)}</li>
          ))}
        </ul>
      )}
    </Section>
  );
}
