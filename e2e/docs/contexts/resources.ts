type Pool = { query(sql: string): Promise<object[]>; end(): Promise<void> }

export declare function connect(url: string): Promise<Pool>
