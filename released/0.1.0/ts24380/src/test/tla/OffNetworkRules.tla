---- MODULE OffNetworkRules ----
(* One off-network client takes a few events of any kind, whether or not a real peer would send them then. This reaches
   the clauses that no handover does: call set-up, contention for a silent floor, talk time and stray messages. *)
EXTENDS OffNetworkClientNode
CONSTANT Events
VARIABLES config, client, taken
vars == <<config, client, taken>>

Self == 2
Others == {1, 3}
Id(m) == ToString(m)

Configs == {
  OffNetworkClient_Config([ssrc |-> Self, userId |-> Id(Self), queueLimit |-> 1, c201Limit |-> 2, c204Limit |-> 2,
                           c205Limit |-> 1]),
  OffNetworkClient_Config([ssrc |-> Self, userId |-> Id(Self), queueing |-> FALSE, privateCall |-> TRUE])}

Request(m, marks) == New_FloorRequest([ssrc |-> m, userId |-> Id(m), priority |-> 1, indicators |-> marks])

Messages ==
  {Request(m, {"QueueingSupported"}) : m \in Others}
  \cup {Request(3, {"EmergencyCall"})}
  \cup {New_FloorGranted([ssrc |-> m, userId |-> Id(to), grantedSsrc |-> to]) : m \in Others, to \in {Self, 3}}
  \cup {New_FloorRelease([ssrc |-> 1]),
        New_FloorTaken([ssrc |-> 1]),
        New_FloorQueuePositionRequest([ssrc |-> 1, userId |-> Id(1)]),
        New_FloorDeny([ssrc |-> 1, userId |-> Id(Self)]),
        New_FloorQueuePositionInfo([ssrc |-> 1, queuedUserId |-> Id(Self)]),
        New_FloorQueuePositionInfo([ssrc |-> 1, queuedUserId |-> Id(Self),
                                    queueInfo |-> New_QueueInfo([position |-> Const_NotQueued])])}

Inputs ==
  {OffNetworkClient_Input_MediaArrived([talker |-> m]) : m \in Others}
  \cup {OffNetworkClient_Input_OriginateCall([priority |-> 1, urgency |-> "ImminentPeril"]),
        OffNetworkClient_Input_Press([priority |-> 1]),
        OffNetworkClient_Input_JoinGroupCall,
        OffNetworkClient_Input_AnswerCall,
        OffNetworkClient_Input_ReleaseCall,
        OffNetworkClient_Input_LetGo,
        OffNetworkClient_Input_AcceptOffer,
        OffNetworkClient_Input_AskPosition,
        OffNetworkClient_Input_VoiceReady}

Outside == Inputs \cup {OffNetworkClient_From_members(message) : message \in Messages}

Init == config \in Configs /\ client = OffNetworkClient_Init /\ taken = 0

Takes ==
  /\ taken < Events
  /\ \E event \in Outside \cup OffNetworkClient_Expiries(client) :
       \E result \in {OffNetworkClient_Step("client", config, client, event)} :
         result.state # client /\ client' = result.state
  /\ taken' = taken + 1
  /\ UNCHANGED config

Spec == Init /\ [][Takes]_vars

Machine == client.OffNetwork

\* A client that waits for something always has a timer running that will end the wait.
\* @witness Machine.state = "Queued" /\ "T233" \in Machine.timers
WaitingIsTimed == Machine.state \notin {"StartStop", "HasPermission"} => Machine.timers # {}
====
