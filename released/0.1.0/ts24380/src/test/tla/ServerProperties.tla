---- MODULE ServerProperties ----
\* What must be true of one server's state, whatever has happened to it. There are no variables here, so any model or
\* recorded trace can use these. They read the state directly and call no function of the spec.
EXTENDS ServerNode

Range(f) == {f[x] : x \in DOMAIN f}

References(message) == IF message.trackInfo = None THEN <<>> ELSE message.trackInfo.references

\* The way from a client up to this server, which tells it from every other client.
Origin(claim) == Append(References(claim.request), claim.participant)

IsHeld(server) == server.Arbiter.state \in {"Taken", "PendingRevoke"}
IsRelaying(server) == server.ServerInterface.state \in {"Merging", "Relaying"}

\* The participants whose media the server lets through.
Permitted(server) ==
  {p \in DOMAIN server.ClientInterface : server.ClientInterface[p].state \in {"Permitted", "PendingRevoke"}}
    \cup {p \in DOMAIN server.ParticipantInterface : server.ParticipantInterface[p].state = "HasPermission"}

Interface(server, p) ==
  IF p \in DOMAIN server.ClientInterface THEN server.ClientInterface[p]
  ELSE IF p \in DOMAIN server.ParticipantInterface THEN server.ParticipantInterface[p] ELSE None

IsLeaving(server, p) == Interface(server, p) # None /\ Interface(server, p).state = "Releasing"
IsServed(server, p) == Interface(server, p) # None /\ Interface(server, p).state # "Releasing"

Holders(server) ==
  (IF IsHeld(server) THEN {server.Arbiter.holder} ELSE {}) \cup (IF server.talker = None THEN {} ELSE {server.talker})

HasOneHolder(server) ==
  /\ Cardinality(Holders(server)) <= 1
  /\ Permitted(server) = {claim.participant : claim \in Holders(server)}

HasOrderedQueue(server) ==
  /\ \A i, j \in DOMAIN server.queue :
       i < j => /\ server.queue[i].priority >= server.queue[j].priority
                /\ Origin(server.queue[i]) # Origin(server.queue[j])
  /\ IsHeld(server) => \A claim \in Range(server.queue) : Origin(claim) # Origin(server.Arbiter.holder)
  /\ server.Arbiter.state = "Idle" => server.queue = <<>>

IsConsistent(server) == HasOneHolder(server) /\ HasOrderedQueue(server)

ServesNoReceiveOnlyClient(server) ==
  \A claim \in Range(server.queue) \cup Holders(server) :
    Interface(server, claim.participant) # None => ~Interface(server, claim.participant).profile.receiveOnly
====
