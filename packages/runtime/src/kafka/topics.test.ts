import { expect, it, vi } from 'vitest';
import { createLogger } from '../logging';
import { KafkaClient } from './client';
import { BrokerError } from './errors';
import { growTopic } from './topics';

// A real broker refuses only for the moment of its shutdown, which the soak meets by chance.
it('grows a topic once a restarting broker is back', async () => {
  const onController = vi.fn().mockRejectedValueOnce(new BrokerError('INVALID_REPLICATION_FACTOR', 'only 2 brokers'));
  const client = new KafkaClient({ brokers: ['127.0.0.1:1'] }, createLogger('silent'));
  Object.assign(client, { cluster: { topic: () => ({ partitions: [{}] }), onController } });
  await growTopic(client, 'summaries', 2);
  expect(onController).toHaveBeenCalledTimes(2);
});
