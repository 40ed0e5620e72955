---- MODULE Operators ----
\* Uses each operator, record member and kind of value that the manual of release 0.1.0 lists.
EXTENDS ClientNode, ServerNode
VARIABLES client, server

Mine == Client_Config([ssrc |-> 1])
Theirs == Server_Config([ssrc |-> 9])
Join(n) == Server_Input_Join([participant |-> n, profile |-> New_Profile([ssrc |-> n, userId |-> "%C3%A9"])])

Init ==
  /\ client = Client_After(<<"client", 1>>, Mine, Client_Init, <<Client_Input_JoinCall>>)
  /\ server = Fp_Fold(LAMBDA state, n : Server_Step("server", Theirs, state, Join(n)).state, Server_Init, <<1, 2>>)

Asked == Client_Step(<<"client", 1>>, Mine, client, Client_Input_Press([priority |-> 3]))
Answered == Server_Step("server", Theirs, server, Server_From_participants(1, Fp_Sent(Asked)[1].message))
Told == Client_Step(<<"client", 1>>, Mine, Asked.state, Client_From_server(New_FloorGranted(<<>>)))

Next == client.Participant.state = "NoPermission" /\ client' = Told.state /\ server' = Answered.state

Outputs(result, type) == {result.outputs[i] : i \in {i \in DOMAIN result.outputs : result.outputs[i].type = type}}

AsDocumented == client.Participant.state = "NoPermission" =>
  /\ Const_NotQueued = 254 /\ "QueueFull" \in Values_DenyCause /\ Fn_isBroadcast({"BroadcastGroupCall"})
  /\ New_FloorRequest([priority |-> 3]).type = "FloorRequest" /\ New_FloorRequest(<<>>).priority = None
  /\ DOMAIN server.ClientInterface = {1, 2} /\ server.queue = <<>> /\ Mine.ssrc = 1
  /\ Asked.status = "handled" /\ Asked.reason = None /\ Asked.clauses # <<>> /\ Asked.branches # <<>>
  /\ Fp_Sent(Asked)[1].port = "server" /\ Fp_Sent(Asked)[1].peer = None
  /\ \E start \in Outputs(Asked, "start") : start.timer = "T101" /\ start.key = None /\ start.millis > 0
  /\ \E stop \in Outputs(Told, "stop") : stop.timer = "T101" /\ stop.key = None
  /\ \E event \in Client_Expiries(Asked.state) : event.type = "expiry" /\ event.timer = "T101" /\ event.key = None
  /\ "T101" \in Asked.state.Participant.timers
  /\ \E i \in DOMAIN Fp_Notified(Told) : Fp_Notified(Told)[i].name = "PermissionGranted" /\ Fp_Notified(Told)[i].args # None
  /\ Join(1).type = "input" /\ Join(1).name = "Join" /\ Join(1).args.participant = 1
  /\ Server_From_participants(1, New_FloorRelease(<<>>)) =
       [type |-> "receive", port |-> "participants", peer |-> 1, message |-> New_FloorRelease(<<>>)]
  /\ Server_Step("server", Theirs, server, Join(1)).status = "refused"

StaysSilent == client.Participant.state # "HasPermission"
====
