---- MODULE CallProperties ----
\* What the models of a whole call check. Each model lists the ones that its scenarios bear on.
EXTENDS Users

Kept(rule) == rule \notin world.notes.broken

ClientOf(claim) == Head(Origin(claim))
HoldersAt(server) == {ClientOf(claim) : claim \in Holders(world.nodes[server])}
QueueAt(server) == Waiters(world.nodes[server].queue)
IsBelow(client, server) == Towards(S.parents, server, client) # None
Relayers == {server \in TheServers : IsRelaying(world.nodes[server])}

\* In the end nothing is under way and no timer has anything left to put right.
Settles == <>[]Settled

\* After each step, each server has at most one holder and an ordered queue, with no receive-only client in either.
ServersStaySound == Kept("sound")

\* Once things settle, the only client that talks is the arbiter's holder.
\* @witness Settled /\ Talking # {}
OneTalker == Settled => \A client \in InCall : (client \in Talking) = (client \in HoldersAt(ArbiterOf(client)))

\* Once things settle without a link fault, every client and every non-controlling function knows who talks.
AllAgree ==
  Settled /\ Faultless =>
    /\ \A client \in InCall :
         {world.notes.talker[client]} \ {Nobody} = {Name(holder) : holder \in HoldersAt(ArbiterOf(client))}
    /\ \A server \in Relayers : HoldersAt(server) = {holder \in HoldersAt(ArbiterOf(server)) : IsBelow(holder, server)}

\* Without a link fault or a surprise, no client is told that it talks without permission.
NoTalkerCutOff == Undisturbed => Kept("cut")

\* A client whose Floor Release has reached a server is not in that server's queue.
ReleaseDequeues == Kept("withdrawn")

\* Once things settle without a link fault, nobody who withdrew, gave up or left is in a queue.
NoGhostInQueue ==
  Settled /\ Faultless =>
    \A server \in TheServers : \A client \in Range(QueueAt(server)) : client \in InCall /\ IsIn(client, {"Queued"})

QueuedClientsAreQueued == \A client \in InCall : IsIn(client, {"Queued"}) => client \in Range(QueueAt(ArbiterOf(client)))

\* Without a link fault a client that believes it is queued ends up so; without a surprise none times out or is dropped.
NoRequestLost == (Undisturbed => Kept("lost")) /\ (Settled /\ Faultless => QueuedClientsAreQueued)

\* A change of role loses, doubles and reorders no request, and step 2 of a merge sends them all up in order.
TransferKeepsQueue == Kept("transfer")

QueuesMatch ==
  \A server \in Relayers : QueueAt(server) = SelectSeq(QueueAt(ArbiterOf(server)), LAMBDA client : IsBelow(client, server))

\* Once things settle without a link fault, each passive queue equals its group's part of the arbiter's queue.
PassiveQueueMatches == Settled /\ Faultless => QueuesMatch

\* Once things settle, each passive queue equals its group's part of the arbiter's queue, even after a link fault.
PassiveQueueSurvivesFaults == Settled => QueuesMatch

\* A message for one client goes down to that client and to no other.
Routed == Kept("route")

\* Nothing is sent to a participant that is leaving.
NothingToLeavers == Kept("leaver")

\* Without a link fault, the sequence numbers that each client receives rise.
SequenceRises == Faultless => Kept("sequence")
====
