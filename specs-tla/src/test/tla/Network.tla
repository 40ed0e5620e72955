---- MODULE Network ----
\* Generated clients and servers, joined by links. A scenario says who is there, where the story starts, and what may
\* happen from then on. Links where the race does not lie deliver at once, within the action that sent on them.
\* Left out: media that is under way (a packet arrives at once, or strays in late), and media towards listeners.
EXTENDS Observer, Links

CONSTANT Scenarios  \* a record of scenarios; each behaviour plays one

Scenario(given) ==
  LET all == given @@
        [ options |-> <<>>,      \* for some nodes, how their configuration differs
          slow |-> {},           \* the nodes whose link to their server takes time and can fail
          scripts |-> <<>>,      \* scenes that signalling plays side by side, a cue at a time
          presses |-> <<>>,      \* for some clients, the priorities that they may still ask with, in order
          letGo |-> {},          \* the clients whose users may let go
          faults |-> 0,          \* how many link faults there may be in all
          kinds |-> LinkFaults,
          surprises |-> 0,       \* how many early expiries, untimely media packets and position requests there may be
          numbered |-> FALSE,    \* whether states that differ only in sequence numbers are told apart
          ledger |-> FALSE ]     \* whether the acknowledgements at server B are accounted for
      \* Always given: parents, from each node to its server; and setup, a scene that is played first with no delay.
      nodes == DOMAIN all.parents \cup Range(all.parents)
      options == all.options @@ [node \in nodes |-> <<>>]
  IN [configs |-> [node \in nodes |-> ConfigOf(node, options[node])] @@ <<>>] @@ all

VARIABLES
  story,  \* the name of the scenario
  world,  \* nodes: each one's state; links: what is under way on the slow ones; notes: the observer's
  left    \* what is left of the scenario's scripts, presses, faults and surprises

\* TLC works out a definition like this once, but a constant that the .cfg replaces at each use.
Stories == Scenarios @@ <<>>
S == Stories[story]

Arrival(scenario, from, to, message) ==
  Cue(to, IF to \in Clients THEN Client_From_server(message)
          ELSE IF from \in DOMAIN scenario.parents /\ scenario.parents[from] = to
            THEN Server_From_participants(from, message)
          ELSE Server_From_controlling(message))

\* A group joins with the talker that step 1 of its merge has reported.
AsSignalled(event, notes) ==
  IF event.type = "input" /\ event.name = "JoinGroup" THEN [event EXCEPT !.args.talker = notes.reported] ELSE event

\* Runs cues, and all that follows from them at once.
RECURSIVE Play(_, _, _, _)
Play(scenario, slowLinks, now, cues) ==
  IF cues = <<>> THEN now ELSE
  LET node == Head(cues).node
      event == AsSignalled(Head(cues).event, now.notes)
      before == now.nodes[node]
      result == IF node \in Clients THEN Client_Step(Name(node), scenario.configs[node], before, event)
                ELSE Server_Step(Name(node), scenario.configs[node], before, event)
      notes == IF node \in Clients THEN AtClient(now.notes, node, event, result)
               ELSE AtServer(now.notes, scenario, node, before, event, result)
      Carry(sofar, output) ==
        IF output.type = "send" THEN
          LET to == IF output.port = "participants" THEN output.peer ELSE scenario.parents[node]
          IN IF <<node, to>> \in slowLinks THEN [sofar EXCEPT !.links[<<node, to>>] = Append(@, output.message)]
             ELSE [sofar EXCEPT !.cues = Append(@, Arrival(scenario, node, to, output.message))]
        ELSE IF output.type = "notify" /\ output.name = "ForwardMedia" /\ result.state.ServerInterface.state = "Relaying"
          THEN [sofar EXCEPT !.cues = Append(@, Cue(scenario.parents[node], MediaEvent(node)))]
        ELSE sofar
      carried == Fp_Fold(Carry, [links |-> now.links, cues |-> Tail(cues)], result.outputs)
      after == [nodes |-> [now.nodes EXCEPT ![node] = result.state], links |-> carried.links, notes |-> notes]
  \* Binding the arguments makes TLC work them out before it recurses.
  IN CHOOSE later \in {Play(scenario, slowLinks, next, rest) : next \in {after}, rest \in {carried.cues}} : TRUE

\* With @@ <<>>, TLC lists a function at once. It can get EXCEPT wrong on one that it keeps as a formula (tlaplus#1302).
Opening(scenario) ==
  LET links == UNION {{<<n, scenario.parents[n]>>, <<scenario.parents[n], n>>} : n \in scenario.slow}
      empty == [ nodes |-> [node \in DOMAIN scenario.configs |-> IF node \in Clients THEN Client_Init ELSE Server_Init] @@ <<>>,
                 links |-> [link \in links |-> <<>>] @@ <<>>,
                 notes |-> NoNotes ]
  IN Fp_Fold(LAMBDA now, cue : Play(scenario, {}, now, <<cue>>), empty, scenario.setup)

Init ==
  /\ story \in DOMAIN Scenarios
  /\ world = Opening(S)
  /\ left = [scripts |-> S.scripts, presses |-> S.presses, faults |-> S.faults, surprises |-> S.surprises, parity |-> 0]

Happens(now, cue) == \E later \in {Play(S, DOMAIN world.links, now, <<cue>>)} : world' = later /\ UNCHANGED story

Deliver(link) ==
  /\ world.links[link] # <<>>
  /\ Happens([world EXCEPT !.links[link] = Tail(@)], Arrival(S, link[1], link[2], Head(world.links[link])))
  /\ UNCHANGED left

Fail(link, fault) ==
  /\ left.faults > 0 /\ fault \in S.kinds /\ CanSuffer(world.links[link], fault)
  /\ world' = [world EXCEPT !.links[link] = Suffered(@, fault)]
  /\ left' = [left EXCEPT !.faults = @ - 1]
  /\ UNCHANGED story

Signal(script) ==
  /\ left.scripts[script] # <<>>
  /\ Happens(world, Head(left.scripts[script]))
  /\ left' = [left EXCEPT !.scripts[script] = Tail(@)]

\* Nothing is under way, and signalling has finished.
Quiet == (\A link \in DOMAIN world.links : world.links[link] = <<>>) /\ \A script \in Range(left.scripts) : script = <<>>

Faultless == left.faults = S.faults
Undisturbed == Faultless /\ left.surprises = S.surprises

Unnumbered(message) ==
  IF message.type \in {"FloorIdle", "FloorTaken"} THEN [message EXCEPT !.sequenceNumber = 0] ELSE message

\* No node's behaviour depends on a sequence number, unless it is collecting acknowledgements. Whether a link fault puts
\* numbers out of order does, so that note is hidden with them; no property reads it after a fault.
View ==
  IF S.numbered THEN <<story, world, left>>
  ELSE <<story, left, [world.notes EXCEPT !.number = 0, !.broken = IF Faultless THEN @ ELSE @ \ {"sequence"}],
         [node \in DOMAIN world.nodes |->
           IF node \in Clients THEN [world.nodes[node] EXCEPT !.Participant.timers = @ \ {"T103"}]
           ELSE [world.nodes[node] EXCEPT !.sequenceNumber = 0,
                                          !.ServerInterface.lastTaken = IF @ = None THEN @ ELSE Unnumbered(@)]],
         [link \in DOMAIN world.links |-> Fp_Map(world.links[link], Unnumbered)]>>
====
