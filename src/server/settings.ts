import type { AccessSettings } from "../graphql/plugins/access.js";

export interface Settings extends AccessSettings {
  /** The only sites whose pages may call the API. Without it, any may read. */
  readonly origins?: readonly string[];
  readonly logLevel?: string;
}
