import { VedetteError } from "../../marc/errors.js";

/** A feed cannot be followed any further for now. Its checkpoint is kept. */
export class SyncError extends VedetteError {
  override readonly name = "SyncError";
}
