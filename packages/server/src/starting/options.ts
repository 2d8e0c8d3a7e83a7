/** The flags of `ogive serve`. docs/server.md explains each. */
export interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly data: string;
  readonly redis?: string;
  readonly redisPrefix?: string;
  readonly redisShards?: number;
  readonly origin?: string[];
  readonly retention?: string;
  readonly maxReceipts?: number;
  readonly maxSeries?: number;
  readonly allow?: string[];
  readonly adminToken?: string;
  readonly writeToken?: string;
  readonly readToken?: string;
  readonly publicReads?: boolean;
}
