// Node 18 has this much of ES2023. TypeScript's library for that year would allow toSorted too.
interface Array<T> {
    findLast(test: (item: T, index: number) => unknown): T | undefined;
    findLastIndex(test: (item: T, index: number) => unknown): number;
}
