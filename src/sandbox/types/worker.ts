// Answers each message in turn. The first brings the declarations, and the rest are queries.
import { createTypeService, type TypeQuery, type TypeService } from './service.ts';

export type TypeRequest =
  { declarations: string } | { method: keyof TypeService; query: TypeQuery };

let service: TypeService;

onmessage = ({ data }: MessageEvent<TypeRequest>) => {
  if ('method' in data) return postMessage(service[data.method](data.query));
  service = createTypeService(JSON.parse(data.declarations));
  postMessage(undefined);
};
