---- MODULE Users ----
\* What users and timers do in a Network, and what is bound to happen in the end.
\* A timer expires in two ways. As a surprise, it may do so at any moment, a bounded number of times. When it is due,
\* it does so without bound, but only once the network is quiet and nothing shorter is due.
EXTENDS Network

vars == <<story, world, left>>

TheClients == DOMAIN world.nodes \cap Clients
TheServers == DOMAIN world.nodes \cap Servers
Participant(client) == world.nodes[client].Participant
IsIn(client, states) == client \in DOMAIN world.nodes /\ Participant(client).state \in states

\* The server that arbitrates for a node.
RECURSIVE ArbiterOf(_)
ArbiterOf(node) == IF node \in Clients \/ IsRelaying(world.nodes[node]) THEN ArbiterOf(S.parents[node]) ELSE node

\* Whether the node is "served", or "permitted", by each server on the way up to its arbiter.
RECURSIVE AllTheWay(_, _)
AllTheWay(node, what) ==
  LET server == world.nodes[S.parents[node]]
  IN /\ IF what = "served" THEN IsServed(server, node) ELSE node \in Permitted(server)
     /\ IsRelaying(server) => AllTheWay(S.parents[node], what)

InCall == {client \in TheClients : AllTheWay(client, "served")}
Talking == {client \in TheClients : IsIn(client, {"HasPermission"})}
IsHeard(client) == AllTheWay(client, "permitted")
IsOffered(client) == client \in DOMAIN world.nodes /\ "T132" \in Participant(client).timers

Packet(client) == Cue(S.parents[client], MediaEvent(client))

Expiries(nodes, timers) ==
  LET Running(node) == IF node \in Clients THEN Client_Expiries(world.nodes[node]) ELSE Server_Expiries(world.nodes[node])
  IN UNION {{Cue(node, event) : event \in {e \in Running(node) : e.timer \in timers}} : node \in nodes}

-----------------------------------------------------------------------------

Press(client) ==
  /\ client \in DOMAIN left.presses /\ left.presses[client] # <<>> /\ IsIn(client, {"NoPermission"})
  /\ Happens(world, Head(Presses(client, Head(left.presses[client]))))
  /\ left' = [left EXCEPT !.presses[client] = Tail(@)]

LetGo(client) ==
  /\ client \in S.letGo /\ IsIn(client, {"PendingRequest", "HasPermission", "Queued"})
  /\ Happens(world, Head(LetsGo(client))) /\ UNCHANGED left

Accept(client) == IsOffered(client) /\ Happens(world, Cue(client, Client_Input_AcceptOffer)) /\ UNCHANGED left

Surprise(cue) == Happens(world, cue) /\ left' = [left EXCEPT !.surprises = @ - 1]

AskPosition(client) ==
  /\ left.surprises > 0 /\ IsIn(client, {"Queued"}) /\ ~IsOffered(client)
  /\ Surprise(Cue(client, Client_Input_AskPosition))

\* A packet at any moment of a talk burst, or one that arrives after it.
UntimelyMedia(client) ==
  /\ left.surprises > 0 /\ (IsIn(client, {"HasPermission"}) \/ client \in S.letGo)
  /\ Surprise(Packet(client))

\* T4 and T103 only inform the host.
ExpireEarly(node) ==
  /\ left.surprises > 0 /\ node \in DOMAIN world.nodes
  /\ \E cue \in Expiries({node}, {"T1", "T2", "T3", "T7", "T8", "T20", "T100", "T101", "T104", "T132"}) : Surprise(cue)

-----------------------------------------------------------------------------

\* What comes next in a quiet network, in about the order of the timers' default lengths. A talker keeps sending media,
\* so T1 is not due while one is heard; T2 expires only as a surprise, or no talker would ever be left alone.
Due ==
  LET heard == {client \in Talking : IsHeard(client)}
      unlimited == {client \in heard : world.nodes[ArbiterOf(client)].Arbiter.timers \cap {"T2", "T3"} = {}}
      Stage(n) ==
        CASE n = 1 -> Expiries(TheClients, {"T100", "T101", "T104"})
          [] n = 2 -> {Packet(client) : client \in unlimited}
          [] n = 3 -> Expiries(TheServers, {"T7", "T20", "T8Local"})
          [] n = 4 -> Expiries(TheServers, {"T3"}) \cup Expiries(TheServers \ {ArbiterOf(client) : client \in heard}, {"T1"})
          [] n = 5 -> Expiries(TheServers, {"T8"})
          [] n = 6 -> {Packet(client) : client \in (Talking \cap InCall) \ heard}
      RECURSIVE From(_)
      From(n) == IF n > 6 THEN {} ELSE IF Stage(n) # {} THEN Stage(n) ELSE From(n + 1)
  IN From(1)

Waits == Quiet /\ \A client \in TheClients : ~IsOffered(client)

\* A step that changes nothing flips the parity, so that it shows as a loop and does not pass for stuttering.
TimePasses ==
  /\ Waits
  /\ \E cue \in Due : Happens(world, cue)
  /\ left' = [left EXCEPT !.parity = IF world' = world THEN 1 - @ ELSE 0]

\* Nothing more happens unless a user or a surprise makes it.
Settled == Waits /\ Due = {}

Next ==
  \/ \E link \in DOMAIN world.links : Deliver(link) \/ \E fault \in LinkFaults : Fail(link, fault)
  \/ \E script \in DOMAIN left.scripts : Signal(script)
  \/ \E client \in Clients : Press(client) \/ LetGo(client) \/ Accept(client) \/ AskPosition(client) \/ UntimelyMedia(client)
  \/ \E node \in Nodes : ExpireEarly(node)
  \/ TimePasses

\* The network does not stop before it has settled. In every other state Deliver, Signal, Accept or TimePasses can
\* change something, so this is weak fairness on them together, in a form that TLC tests without running them.
\* @accept FAIRNESS It stands for weak fairness on the actions that lead on from an unsettled state.
Fairness == []<>Settled \/ []<><<TRUE>>_vars

Spec == Init /\ [][Next]_vars /\ Fairness
====
