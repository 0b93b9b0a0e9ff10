/** An entry of `job_status`. */
export interface Job {
  name: string;
  purpose: string;
  schedule: string;
  lastRunAt: string | null;
  lastAffected: number | null;
  overdue: boolean;
  failing: boolean;
  lastFailure: { at: string; message: string } | null;
}

declare global {
  interface RpcShapes {
    job_status: { result: Job[] };
  }
}
