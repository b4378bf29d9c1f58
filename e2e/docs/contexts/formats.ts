export declare const document: unknown
