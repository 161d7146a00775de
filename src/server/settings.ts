import type { CacheSettings } from "../graphql/http/caching.js";
import type { AccessSettings } from "../graphql/plugins/access.js";
import type { OaiSettings } from "../protocols/oai/oai.js";

export interface Settings extends AccessSettings, CacheSettings, OaiSettings {
  /** The only sites whose pages may call the API. Without it, any may read. */
  readonly origins?: readonly string[];
  readonly logLevel?: string;
}
