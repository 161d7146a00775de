import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { Name } from "../../common/name.js";
import type { Named } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { useDeskWords } from "../words.js";

interface TextInputProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** How many of a row's four columns it takes. */
  readonly width?: 1 | 2 | 3 | 4;
  /** Makes it a box of several lines. */
  readonly rows?: number;
  readonly isCode?: boolean;
  readonly id?: string;
}

export function TextInput({
  label,
  value,
  onChange,
  width = 4,
  rows,
  isCode,
  id,
}: TextInputProps): JSX.Element {
  const ownId = useId();
  const shared = {
    id: id ?? ownId,
    class: isCode ? "code" : undefined,
    dir: isCode ? ("ltr" as const) : ("auto" as const),
    spellcheck: false,
    value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onChange(currentTarget.value),
  };
  return (
    <div class={`width-${width}`}>
      <label for={shared.id}>{label}</label>
      {rows ? (
        <textarea rows={rows} {...shared} />
      ) : (
        <input type="text" autocomplete="off" {...shared} />
      )}
    </div>
  );
}

interface SelectProps<Value extends string> {
  readonly label: string;
  readonly options: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  label,
  options,
  value,
  onChange,
}: SelectProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="width-2">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A titled part of a form. It can take the focus, for when what had it is removed. */
export function Group({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <fieldset class="group" tabIndex={-1}>
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

export function keepFocusNear({ currentTarget }: Event): void {
  (currentTarget as HTMLElement)
    .closest<HTMLElement>(".group, .outcome")
    ?.focus({ preventScroll: true });
}

/** Moves on to the first box of the last row, once a new row is there. */
export function focusNewRow({ currentTarget }: Event): void {
  const group = (currentTarget as HTMLElement).closest(".group");
  setTimeout(() =>
    [...(group?.querySelectorAll(".row") ?? [])]
      .at(-1)
      ?.querySelector<HTMLElement>("input, textarea, select")
      ?.focus(),
  );
}

interface RowsProps<Item> {
  readonly items: readonly Item[];
  readonly onChange: (items: Item[]) => void;
  /** What the button adds. Without it, there is no such button. */
  readonly add?: { readonly label: string; readonly blank: Item };
  readonly children: (item: Item, change: (item: Item) => void, at: number) => ComponentChildren;
}

/** Rows of a form that can be added and taken out. */
export function Rows<Item>({ items, onChange, add, children }: RowsProps<Item>): JSX.Element {
  const words = useDeskWords();
  return (
    <>
      {items.map((item, at) => (
        <div key={at} class="row new">
          {children(item, (changed) => onChange(items.with(at, changed)), at)}
          <p>
            <button
              type="button"
              class="link"
              onClick={(event) => {
                keepFocusNear(event);
                onChange(items.toSpliced(at, 1));
              }}
            >
              {words.remove}
            </button>
          </p>
        </div>
      ))}
      {add && (
        <p>
          <button
            type="button"
            onClick={(event) => {
              onChange([...items, add.blank]);
              focusNewRow(event);
            }}
          >
            {add.label}
          </button>
        </p>
      )}
    </>
  );
}

export function RecordLink({ to, back }: { to: Named; back?: string }): JSX.Element {
  return (
    <a class="name" href={deskHref({ meeting: to.id, ...(back && { back }) })}>
      <Name text={to.heading?.display ?? to.id} />
    </a>
  );
}
