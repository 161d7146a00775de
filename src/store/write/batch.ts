import type { PoolClient } from "pg";
import type { BatchCounts, BatchKind } from "../read/batches.js";

export interface BatchLabel {
  readonly kind: BatchKind;
  readonly editor?: string;
  readonly fileName?: string;
  readonly undoes?: number;
}

/** The batch that a command or an action is writing. It is stored with its first version, so one that changes nothing leaves no trace. */
export class OpenBatch {
  readonly #label: BatchLabel;
  #id: number | undefined;

  /** `id` is for going on with a batch that is stored. */
  constructor(label: BatchLabel, id?: number) {
    this.#label = label;
    this.#id = id;
  }

  get id(): number | undefined {
    return this.#id;
  }

  /** For the only writer to call. It gives the id that the counted versions must carry. */
  async count(client: PoolClient, { created, updated, deleted }: BatchCounts): Promise<number> {
    const { kind, editor, fileName, undoes } = this.#label;
    const { rows } = await client.query<{ id: number }>(
      `insert into batches (id, kind, editor, file_name, undoes, is_unfinished, created, updated, deleted)
       values (coalesce($1, (select max(id) + 1 from batches), 1), $2, $3, $4, $5, $5::integer is not null, $6, $7, $8)
       on conflict (id) do update
       set created = batches.created + $6, updated = batches.updated + $7, deleted = batches.deleted + $8
       returning id`,
      [this.#id, kind, editor, fileName, undoes, created, updated, deleted],
    );
    this.#id = rows[0]?.id as number;
    return this.#id;
  }
}
