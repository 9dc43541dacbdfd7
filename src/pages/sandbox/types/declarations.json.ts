import { describeTypes } from '../../../book/sandbox-types.ts';
import { describeLibrary } from '../../../book/sandbox.ts';

export const GET = async (): Promise<Response> =>
  Response.json(await describeTypes((await describeLibrary()).packages));
