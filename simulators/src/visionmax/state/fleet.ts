export interface Fleet {
  id: number;
  name: string;
}
