import type { FileStore } from 'dynamic-form-element/binder';
import type { Database } from './database.js';

export class Uploads implements FileStore {
  constructor(private readonly database: Database) {}

  async save(file: File): Promise<number> {
    const content = new Uint8Array(await file.arrayBuffer());
    return (await this.database.first<{
      id: number;
    }>`insert into uploads (name, content) values (${file.name}, ${content}) returning id`)!.id;
  }

  async open(id: number): Promise<File | undefined> {
    const row = await this.database.first<{
      name: string;
      content: Uint8Array<ArrayBuffer>;
    }>`select name, content from uploads where id = ${id}`;
    return row && new File([row.content], row.name);
  }
}
