---- MODULE Locking ----
(* A server and its clients, over links that keep order and lose nothing. *)
(* The nodes are generated from the spec: this file is what surrounds them. *)
EXTENDS ServerNode, ClientNode
CONSTANT Clients
VARIABLES
  server,    \* the server's state
  client,    \* each client's state
  toServer,  \* the messages on their way from each client
  toClient   \* the messages on their way to each client
vars == <<server, client, toServer, toClient>>

Init ==
  /\ server = Server_Init
  /\ client = [c \in Clients |-> Client_Init]
  /\ toServer = [c \in Clients |-> <<>>]
  /\ toClient = [c \in Clients |-> <<>>]

SentTo(peer, result) ==
  LET sent == SelectSeq(Fp_Sent(result), LAMBDA output : output.peer = peer)
  IN [i \in DOMAIN sent |-> sent[i].message]

ServerTakes(event) ==
  \E result \in {Server_Step("server", Server_Config(<<>>), server, event)} :
    /\ server' = result.state
    /\ toClient' = [c \in Clients |-> toClient[c] \o SentTo(c, result)]
    /\ UNCHANGED client

ClientTakes(c, event) ==
  \E result \in {Client_Step(<<"client", c>>, Client_Config(<<>>), client[c], event)} :
    /\ client' = [client EXCEPT ![c] = result.state]
    /\ toServer' = [toServer EXCEPT ![c] = @ \o SentTo(None, result)]
    /\ UNCHANGED server

UserLocks(c) == ClientTakes(c, Client_Input_Lock) /\ UNCHANGED toClient

UserUnlocks(c) == ClientTakes(c, Client_Input_Unlock) /\ UNCHANGED toClient

ClientReceives(c) ==
  /\ toClient[c] # <<>>
  /\ ClientTakes(c, Client_From_server(Head(toClient[c])))
  /\ toClient' = [toClient EXCEPT ![c] = Tail(@)]

ServerReceives(c) ==
  /\ toServer[c] # <<>>
  /\ ServerTakes(Server_From_clients(c, Head(toServer[c])))
  /\ toServer' = [toServer EXCEPT ![c] = Tail(@)]

\* The spec has no timer yet. Any that it gains may expire at any moment.
ClientTimesOut(c) == \E expiry \in Client_Expiries(client[c]) : ClientTakes(c, expiry) /\ UNCHANGED toClient

ServerTimesOut == \E expiry \in Server_Expiries(server) : ServerTakes(expiry) /\ UNCHANGED toServer

\* A Release from a client that holds nothing, such as one that has been restarted.
StrayRelease(c) ==
  /\ client[c].Session.state = "Idle"
  /\ toServer[c] = <<>>
  /\ ServerTakes(Server_From_clients(c, New_Release(<<>>)))
  /\ UNCHANGED toServer

Next ==
  \/ \E c \in Clients : UserLocks(c) \/ UserUnlocks(c) \/ ClientReceives(c) \/ ServerReceives(c) \/ ClientTimesOut(c)
  \/ \E c \in Clients : StrayRelease(c)
  \/ ServerTimesOut

\* Messages arrive in the end. Users promise nothing.
Spec == Init /\ [][Next]_vars /\ \A c \in Clients : WF_vars(ClientReceives(c)) /\ WF_vars(ServerReceives(c))

In(state) == {c \in Clients : client[c].Session.state = state}

\* At most one client believes that it holds the lock.
\* @witness In("Holding") # {} /\ In("Waiting") # {}
OneHolder == Cardinality(In("Holding")) <= 1

\* Every request is answered.
\* @witness In("Waiting") # {}
AlwaysAnswered == \A c \in Clients : c \in In("Waiting") ~> c \notin In("Waiting")
====
