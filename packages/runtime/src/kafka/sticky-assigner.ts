import kafkajs, { type GroupMember, type GroupMemberAssignment } from 'kafkajs';

const { MemberAssignment, MemberMetadata } = kafkajs.AssignerProtocol;
const NAME = 'cutstream-sticky';
const VERSION = 0;

/**
 * Shares the partitions evenly, and moves as few as it can, since one that moves is restored and written anew.
 * `claims` holds what each member owns now.
 */
export function sharePartitions(count: number, claims: number[][]): number[][] {
  const shares = claims.map((): number[] => []);
  const free = new Set(Array.from({ length: count }, (_, partition) => partition));
  // Those who own most get the places that an uneven split leaves over.
  const members = [...claims.keys()].sort((a, b) => claims[b].length - claims[a].length);
  const fill = (candidatesOf: (member: number) => Iterable<number>): void =>
    members.forEach((member, rank) => {
      const quota = Math.ceil((count - rank) / claims.length);
      for (const partition of candidatesOf(member)) {
        if (shares[member].length < quota && free.delete(partition)) shares[member].push(partition);
      }
    });
  fill((member) => claims[member]);
  fill(() => free);
  return shares;
}

/** What a member joins with. It follows the consumer protocol, so Kafka's tools can show the group. */
export function joinProtocol(topic: string, owned: number[]): { name: string; metadata: Buffer } {
  const userData = Buffer.from(JSON.stringify(owned));
  return { name: NAME, metadata: MemberMetadata.encode({ version: VERSION, topics: [topic], userData }) };
}

/** What the group's leader hands out. */
export function assignPartitions(topic: string, count: number, members: GroupMember[]): GroupMemberAssignment[] {
  const claims = members.map(
    ({ memberMetadata }) => JSON.parse(MemberMetadata.decode(memberMetadata)!.userData.toString()) as number[],
  );
  return sharePartitions(count, claims).map((share, index) => ({
    memberId: members[index].memberId,
    memberAssignment: MemberAssignment.encode({
      version: VERSION,
      assignment: share.length > 0 ? { [topic]: share } : {},
      userData: Buffer.alloc(0),
    }),
  }));
}

export function assignedPartitions(topic: string, memberAssignment: Buffer): number[] {
  return MemberAssignment.decode(memberAssignment)?.assignment[topic] ?? [];
}
