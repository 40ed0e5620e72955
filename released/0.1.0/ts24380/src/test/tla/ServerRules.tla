---- MODULE ServerRules ----
\* One server is led through scenes that cover its states and options. At each point of a scene it may take any event
\* instead of the next one, whether or not a real peer would send it then. This reaches the clauses that no call does.
EXTENDS ServerEvents

CONSTANT Detours  \* how many such events may follow one another

VARIABLES
  scene,
  server,
  played,  \* how much of the scene's script is behind it
  detours  \* how many have been taken

vars == <<scene, server, played, detours>>

Scene(options, setup, script) == [config |-> ConfigOf(B, options), setup |-> setup, script |-> script]

Company(first, second) == <<JoinEvent(1, first), JoinEvent(2, second), JoinGroupEvent(C, None)>>
Usuals == Company(Usual, [privacy |-> TRUE])
Relaying == <<Server_Input_StartNonControlling>> \o Usuals

Scenes ==
  [ opening |-> Scene(<<>>, <<>>, <<JoinEvent(1, Usual), JoinEvent(2, Usual), StartsLeaving(2), Server_Input_BeginRelease>>),
    talking |-> Scene(<<>>, Usuals \o <<Asks(1, Low), MediaEvent(1)>>,
      <<Asks(3, Low), Asks(4, Preemptive), Releases(1, <<>>), Expires("T20", None), MediaEvent(C), Expires("T2", None)>>),
    straying |-> Scene(<<>>, Usuals \o <<Expires("T7", None), MediaEvent(C), MediaEvent(1)>>,
      <<Expires("T8", 1), Asks(3, Low)>>),
    strayQueued |-> Scene(<<>>, Usuals \o <<Asks(2, Preemptive), Asks(1, Low), MediaEvent(1), MediaEvent(C)>>, <<>>),
    temporary |-> Scene([indicators |-> {"TemporaryGroupCall"}, queueCapacity |-> 1],
      <<JoinEvent(1, Usual), JoinEvent(2, ReceiveOnly)>>,
      <<JoinGroupEvent(C, TalkerOf(3, Low)), Asks(1, Preemptive), JoinEvent(Newcomer, Usual)>>),
    temporaryFull |-> Scene([indicators |-> {"TemporaryGroupCall"}, queueCapacity |-> 1], Usuals \o <<Asks(1, Low)>>, <<>>),
    broadcast |-> Scene([indicators |-> {"BroadcastGroupCall"}], Company([initiator |-> TRUE], Usual),
      <<Asks(1, Low), Server_Input_PrepareMerge>>),
    cutIn |-> Scene([audioCutIn |-> TRUE], Company(Usual, ReceiveOnly), <<Asks(1, Low), Asks(3, Low)>>),
    unqueued |-> Scene([asksForAck |-> Acknowledgeable, announcesPermission |-> FALSE, queueCapacity |-> 0,
                        denyPhrases |-> "AnotherClientHasPermission" :> "busy"],
      Company(Unqueued, Plain) \o <<Asks(2, Low)>>, <<Asks(1, Preemptive)>>),
    plain |-> Scene(<<>>, Company(Usual, Plain) \o <<Asks(1, Low)>>, <<>>),
    muted |-> Scene(<<>>, Company(Usual, Plain @@ ReceiveOnly) \o <<Request(3, Full)>>, <<>>),
    bulky |-> Scene(<<>>, Usuals \o <<Asks(1, Low), Request(3, Full), StartsLeaving(2)>>, <<>>),
    wordy |-> Scene([denyPhrases |-> "QueueFull" :> Letters(254)], <<>>, <<>>),
    merging |-> Scene(<<>>, Usuals \o <<Asks(1, Low), Asks(3, Low), Server_Input_PrepareMerge>>,
      <<Releases(1, <<>>), Taken(Everyone), Asks(1, Low)>>),
    relaying |-> Scene([queueCapacity |-> 1], Relaying,
      <<Asks(3, Low), Granted(Asking @@ For(3)), Asks(1, Preemptive), Server_Input_BeginRelease>>),
    relayingTalker |-> Scene([queueCapacity |-> 0], Relaying \o <<Granted(Asking @@ For(1)), MediaEvent(2)>>,
      <<Asks(1, Low), StartsLeaving(2)>>),
    first |-> Scene([ackPolicy |-> "First"], Relaying \o <<Idle(Asking @@ Everyone), Taken(Asking @@ Everyone)>>,
      <<Acknowledges(2, "FloorTaken")>>),
    all |-> Scene([ackPolicy |-> "All"], <<Server_Input_StartNonControlling>>, <<>>),
    allWaiting |-> Scene([ackPolicy |-> "All"],
      <<Server_Input_StartNonControlling, JoinEvent(1, Usual), Idle(Asking @@ Everyone),
        JoinEvent(2, Usual), Taken(Asking @@ Everyone)>>,
      <<Acknowledges(2, "FloorTaken")>>) ]

EventsInAnyRole == FromParticipants \cup FromSignalling
EventsWhileRelaying == FromControlling \cup AcksFromParticipants

Take(event) == \E result \in {Server_Step(Name(B), Scenes[scene].config, server, event)} : server' = result.state

Init ==
  /\ scene \in DOMAIN Scenes
  /\ server = Server_After(Name(B), Scenes[scene].config, Server_Init, Scenes[scene].setup)
  /\ played = 0 /\ detours = 0

FollowScript ==
  /\ detours = 0 /\ played < Len(Scenes[scene].script)
  /\ Take(Scenes[scene].script[played + 1])
  /\ played' = played + 1 /\ UNCHANGED <<scene, detours>>

TakeDetour ==
  /\ detours < Detours
  /\ \/ \E event \in EventsInAnyRole : Take(event)
     \/ \E event \in Server_Expiries(server) : Take(event)
     \/ IsRelaying(server) /\ \E event \in EventsWhileRelaying : Take(event)
     \/ scene \in {"bulky", "all"} /\ detours = 0 /\ \E event \in Oddities : Take(event)
  /\ detours' = detours + 1 /\ played' = 0 /\ UNCHANGED scene

Spec == Init /\ [][FollowScript \/ TakeDetour]_vars

\* Whatever a server is sent, it has one role, at most one holder and an ordered queue, and a timer ends each hold.
\* @witness IsRelaying(server) /\ server.talker # None /\ server.queue # <<>>
\* @witness Len(server.contenders) = 2
SoundUnderAnyEvent ==
  /\ server.Arbiter.state = "StartStop" \/ server.ServerInterface.state = "StartStop"
  /\ IsConsistent(server)
  /\ IsHeld(server) => server.Arbiter.timers \cap {"T1", "T3"} # {}
====
