---- MODULE Cast ----
\* Who takes part in the models, and shorthands for setting a scene. A node's number is also its SSRC and its
\* identifier at its server, so the first reference of a Track Info field names the client.
EXTENDS ClientNode, ServerProperties

Clients == 1..4
A == 10
B == 20
C == 30
Servers == {A, B, C}
Nodes == Clients \cup Servers

Name(node) == CASE node = A -> "server A" [] node = B -> "server B" [] node = C -> "server C"
                [] OTHER -> "client " \o ToString(node)

Low == 1
High == 5
Preemptive == 200

\* Profiles. Each is laid over that of a client that may queue at any priority.
Usual == <<>>
Unqueued == [queueing |-> FALSE]
Plain == [queueing |-> FALSE, maxPriority |-> None]
ReceiveOnly == [receiveOnly |-> TRUE]

ProfileOf(node, differences) ==
  New_Profile(differences @@ [ssrc |-> node, userId |-> Name(node), queueing |-> TRUE, maxPriority |-> 255])

\* Everything is sent twice at most, which is enough to outlast one loss.
ConfigOf(node, options) ==
  IF node \in Clients THEN Client_Config(options @@ [ssrc |-> node, c100Limit |-> 2, c101Limit |-> 2, c104Limit |-> 2])
  ELSE Server_Config(options @@ [ssrc |-> node, c7Limit |-> 2, c8Limit |-> 2, c20Limit |-> 2])

Acknowledgeable == {"FloorGranted", "FloorTaken", "FloorDeny", "FloorIdle", "FloorQueuePositionInfo"}

\* The Track Info that a non-controlling function puts on a message from a client that may queue.
Via(references) == New_TrackInfo([queueing |-> "Supported", references |-> references])

JoinEvent(node, differences) == Server_Input_Join([participant |-> node, profile |-> ProfileOf(node, differences)])
JoinGroupEvent(node, talker) ==
  Server_Input_JoinGroup([participant |-> node, profile |-> ProfileOf(node, Usual), talker |-> talker])
MediaEvent(node) == Server_Input_MediaArrived([participant |-> node])

\* A scene is a sequence of cues, and a cue is one event at one node.
Cue(node, event) == [node |-> node, event |-> event]

JoinsAs(client, server, differences) == <<Cue(client, Client_Input_JoinCall), Cue(server, JoinEvent(client, differences))>>
Joins(client, server) == JoinsAs(client, server, Usual)
Presses(client, priority) == <<Cue(client, Client_Input_Press([priority |-> priority]))>>
LetsGo(client) == <<Cue(client, Client_Input_LetGo)>>
Talks(client, server) == Presses(client, Low) \o <<Cue(server, MediaEvent(client))>>
Relays(server) == <<Cue(server, Server_Input_StartNonControlling)>>
Attaches(lower, upper) == <<Cue(upper, JoinGroupEvent(lower, None))>>

\* Signalling fills in the talker that the first step reports.
Merges(lower, upper) ==
  <<Cue(lower, Server_Input_PrepareMerge)>> \o Attaches(lower, upper) \o <<Cue(lower, Server_Input_FinishMerge)>>

Splits(lower) == <<Cue(lower, Server_Input_Split)>>
Ends(server) == <<Cue(server, Server_Input_BeginRelease), Cue(server, Server_Input_FinishRelease)>>

Leaves(node, server) ==
  <<Cue(server, Server_Input_BeginLeave([participant |-> node])),
    Cue(server, Server_Input_FinishLeave([participant |-> node]))>>
====
