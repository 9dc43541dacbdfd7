import { describeKit } from '../../book/sandbox';

export const GET = async (): Promise<Response> => Response.json(await describeKit());
