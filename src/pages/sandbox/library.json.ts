import { describeLibrary } from '../../book/sandbox';

export const GET = async (): Promise<Response> => Response.json(await describeLibrary());
