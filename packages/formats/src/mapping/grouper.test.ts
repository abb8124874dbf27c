import { EventBatch } from '@cutstream/core/graph';
import { expect, it } from 'vitest';
import { batchOf, decodeRecords, listEvents } from '../../../../test/support/records';
import { RecordDecoder } from '../records/decoder';

const groupPrefix = { ipv4: 22, ipv6: 52 };

it('turns addresses into subnets, and leaves other ids alone', () => {
  const members = ['10.1.7.9', '::ffff:10.1.4.1', '2001:DB8:0:1fff::9', 'fe80::1%eth0', 'cart-0', '10.1.7.256'];
  expect(decodeRecords([{ members }], { groupPrefix }).events[0][0]).toEqual([
    '10.1.4.0/22',
    '10.1.4.0/22',
    '2001:db8:0:1000::/52',
    'fe80::/52',
    'cart-0',
    '10.1.7.256',
  ]);
});

it('serves batches with different id tables, and puts no host in them', () => {
  const decoder = new RecordDecoder({ groupPrefix });
  for (const [source, target] of [
    ['10.0.0.1', '10.0.4.1'],
    ['10.0.4.1', '10.0.0.1'],
  ]) {
    const events = new EventBatch();
    decoder.decode(batchOf([{ source, target, weight: 2, time: 3 }]), events, () => expect.unreachable());
    const subnets = [source, target].map((host) => host.replace(/1$/, '0/22'));
    expect(listEvents(events)).toEqual([[subnets, 2, 3, 'default']]);
    expect(events.ids.size).toBe(2);
  }
});

it('gives an id the name of its longest group, and only the others their subnets', () => {
  const groups: [string, string][] = [
    ['10.0.0.0/8', 'company'],
    ['10.1.0.0/16', 'lab'],
    ['shop/*', 'shop'],
  ];
  const members = ['10.1.7.9', '10.2.0.1', '192.0.2.7', 'shop/cart', 'db'];
  expect(decodeRecords([{ members }], { groups, groupPrefix }).events[0][0]).toEqual([
    'lab',
    'company',
    '192.0.0.0/22',
    'shop',
    'db',
  ]);
});
