import { bundleTypeWorker } from '../../../book/sandbox-types.ts';
import { scriptResponse } from '../../../book/sandbox.ts';

export const GET = async (): Promise<Response> => scriptResponse(await bundleTypeWorker());
