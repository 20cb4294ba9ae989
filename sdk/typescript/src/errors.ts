import type { Schemas } from './generated/schemas.js';

/** The service's codes, and those of failures that happen before it answers. */
export type ErrorCode =
  | Schemas['ErrorResponse']['error']['code']
  | 'NETWORK_ERROR'
  | 'UNEXPECTED_REPLY'
  | 'ACCESS_DENIED'
  | 'PROVIDER_ERROR'
  | 'PASSKEY_CANCELLED'
  | 'PASSKEY_FAILED';

export interface FieldError {
  field: string;
  message: string;
}

interface Particulars {
  status?: number;
  details?: FieldError[];
  retryAfter?: number;
  requestId?: string;
  cause?: unknown;
}

export class LatchkeyError<Code extends ErrorCode = ErrorCode> extends Error {
  override readonly name = 'LatchkeyError';
  readonly code: Code;
  /** The HTTP status, or 0 if there was none. */
  readonly status: number;
  /** What is wrong with each field, for `VALIDATION_ERROR`. */
  readonly details: FieldError[];
  /** The seconds to wait, for `RATE_LIMITED` and `UNAVAILABLE`. */
  readonly retryAfter: number | undefined;
  readonly requestId: string | undefined;

  constructor(code: Code, message: string, particulars: Particulars = {}) {
    super(message, particulars);
    this.code = code;
    this.status = particulars.status ?? 0;
    this.details = particulars.details ?? [];
    this.retryAfter = particulars.retryAfter;
    this.requestId = particulars.requestId;
  }
}

/** Whether this is one of our errors and, if any codes are given, has one of them. */
export function isLatchkeyError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  ...codes: Code[]
): error is LatchkeyError<Code> {
  return error instanceof LatchkeyError && (codes.length === 0 || codes.includes(error.code as Code));
}

/** Only these two say that a token is no good. A proxy's 401, or a wrong password's, does not. */
export const isDeadToken = (error: unknown): boolean => isLatchkeyError(error, 'UNAUTHORIZED', 'TOKEN_EXPIRED');
