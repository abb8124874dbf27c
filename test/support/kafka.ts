import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';

/** The broker that all files in test/kafka share. They start with `describe.skipIf(!hasKafka)`. */
export const BROKERS = inject('brokers');
export const hasKafka = BROKERS !== '';

/** Whether a test can start a `LocalBroker` of its own, to restart or secure it. */
export const canRunLocalBroker = inject('canRunLocalBroker');

/** A name for a topic or a pipeline that no other test uses. */
export const uniqueName = (prefix = 'test') => `${prefix}-${randomUUID().slice(0, 8)}`;
