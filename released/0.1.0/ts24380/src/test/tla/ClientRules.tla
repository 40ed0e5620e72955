---- MODULE ClientRules ----
\* One client takes any event in any state, without end, whether or not a real server or user would send it then.
\* This reaches the clauses that no scenario does: call set-up, giving up, and stray messages.
EXTENDS ClientNode

CONSTANTS Attempts, Priorities

VARIABLES config, client
vars == <<config, client>>

Limits == [ssrc |-> 1, c100Limit |-> Attempts, c101Limit |-> Attempts, c104Limit |-> Attempts]
Broadcast == {"BroadcastGroupCall"}
Configs == {Client_Config(Limits), Client_Config([indicators |-> Broadcast, releaseAsksForAck |-> TRUE] @@ Limits)}

Position(place) == [queueInfo |-> New_QueueInfo([position |-> place, priority |-> 1])]
Asking == [ackRequired |-> TRUE]

Messages ==
  { New_FloorGranted(<<>>), New_FloorGranted([duration |-> 30] @@ Asking),
    New_FloorTaken([grantedParty |-> "other"]), New_FloorTaken([permission |-> "NotPermitted"] @@ Asking),
    New_FloorIdle(<<>>), New_FloorIdle([indicators |-> Broadcast] @@ Asking),
    New_FloorDeny(Asking), New_FloorRevoke(<<>>), New_FloorAck(<<>>), New_FloorRequest(<<>>),
    New_FloorQueuePositionInfo(Position(1)), New_FloorQueuePositionInfo(Position(Const_NotQueued) @@ Asking),
    New_QueuedFloorRequests([purpose |-> "CancelNotification"] @@ Asking),
    New_QueuedFloorRequests([purpose |-> "CancelResult"]) }

Inputs ==
  { Client_Input_JoinCall, Client_Input_ImplicitRequest([priority |-> None]), Client_Input_GrantedInAnswer,
    Client_Input_LetGo, Client_Input_AcceptOffer, Client_Input_AskPosition, Client_Input_VoiceReady,
    Client_Input_MediaArrived, Client_Input_BeginRelease, Client_Input_FinishRelease }
    \cup {Client_Input_Press([priority |-> priority]) : priority \in Priorities}

Take(event) == \E result \in {Client_Step("client", config, client, event)} : client' = result.state /\ UNCHANGED config

ServerSends == \E message \in Messages : Take(Client_From_server(message))
HostSays == \E event \in Inputs : Take(event)
TimerExpires == \E event \in Client_Expiries(client) : Take(event)

Init == config \in Configs /\ client = Client_Init
Spec == Init /\ [][ServerSends \/ HostSays \/ TimerExpires]_vars

Running == client.Participant.timers \ {"T103"}

\* A client repeats a request or a release exactly while it waits for the answer, and has no timer once it is released.
\* @witness client.Participant.state = "Queued" /\ "T132" \in Running
TimersFitTheState ==
  CASE client.Participant.state = "PendingRequest" -> Running = {"T101"}
    [] client.Participant.state = "PendingRelease" -> Running = {"T100"}
    [] client.Participant.state = "Queued" -> Running \in {{}, {"T104"}, {"T132"}}
    [] client.Participant.state \in {"StartStop", "Releasing"} -> client.Participant.timers = {}
    [] OTHER -> Running = {}
====
