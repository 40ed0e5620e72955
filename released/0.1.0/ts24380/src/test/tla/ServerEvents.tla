---- MODULE ServerEvents ----
\* One event of each kind that a server tells apart, the odd and the malformed among them. Clients 1 and 2 are its own.
\* Clients 3 and 4 are behind the non-controlling function C, and client 4 cannot queue.
EXTENDS Cast

Newcomer == 5
Stranger == 6

RECURSIVE Letters(_)
Letters(count) == IF count = 0 THEN "" ELSE IF count % 2 = 1 THEN "a" \o Letters(count - 1)
                  ELSE LET half == Letters(count \div 2) IN half \o half

\* With two references this Track Info is full, and with three it is too long.
Bulky(references) == [Via(references) EXCEPT !.participantType = Letters(244)]

Peer(client) == IF client \in {3, 4} THEN C ELSE client
Track(client) ==
  CASE client = 3 -> Via(<<3>>) [] client = 4 -> [Via(<<4>>) EXCEPT !.queueing = "NotSupported"] [] OTHER -> None

By(client, members) == members @@ [ssrc |-> client, trackInfo |-> Track(client)]
Up(client, message) == Server_From_participants(Peer(client), message)

Request(client, members) == Up(client, New_FloorRequest(By(client, members)))
Asks(client, priority) == Request(client, [priority |-> priority])
Releases(client, members) == Up(client, New_FloorRelease(By(client, members)))
Enquires(client, members) == Up(client, New_FloorQueuePositionRequest(By(client, members)))
Acknowledges(client, type) ==
  Up(client, New_FloorAck(By(client, [acknowledged |-> New_Acknowledged([messageType |-> type])])))

Asking == [ackRequired |-> TRUE]
Full == [trackInfo |-> Bulky(<<3, 7>>)]
TooLong == [trackInfo |-> Bulky(<<3, 7, 8>>)]

FromParticipants ==
  {Asks(client, priority) : client \in Clients, priority \in {Low, Preemptive}}
    \cup {Releases(client, <<>>) : client \in Clients}
    \cup {Enquires(client, <<>>) : client \in {1, 3, 4}}
    \cup { Request(2, <<>>), Request(3, Full), Request(3, TooLong), Asks(Stranger, Low), Releases(1, Asking),
           Acknowledges(1, "FloorTaken"), Up(1, New_FloorIdle(<<>>)) }

AcksFromParticipants ==
  { Acknowledges(1, "FloorIdle"), Acknowledges(1, "FloorGranted"), Acknowledges(2, "FloorTaken"),
    Acknowledges(3, "FloorGranted"), Acknowledges(4, "FloorGranted") }

For(client) == [ssrc |-> A, trackInfo |-> Via(IF Peer(client) = C THEN <<client, C>> ELSE <<client>>)]
Everyone == [ssrc |-> A, sequenceNumber |-> 7]
Position(place) == [queueInfo |-> New_QueueInfo([position |-> place, priority |-> Low])]

Granted(members) == Server_From_controlling(New_FloorGranted([priority |-> Low] @@ members))
Taken(members) == Server_From_controlling(New_FloorTaken(members))
Idle(members) == Server_From_controlling(New_FloorIdle(members))

FromControlling ==
  {Granted(For(client)) : client \in Clients}
    \cup {Taken(to) : to \in {For(1), For(3), For(4), Everyone, Asking @@ Everyone}}
    \cup {Idle(to) : to \in {For(1), Asking @@ For(3), Everyone, Asking @@ Everyone}}
    \cup {Granted(to) : to \in {[ssrc |-> A], For(Stranger), [trackInfo |-> Bulky(<<3, 7, 8, C>>)]}}
    \cup {Server_From_controlling(message) : message \in
           { New_FloorDeny(Asking @@ For(1)), New_FloorRevoke(For(1)), New_FloorRevoke([ssrc |-> A]), New_FloorAck(For(1)),
             New_FloorQueuePositionInfo(Position(1) @@ For(1)),
             New_FloorQueuePositionInfo(Position(Const_NotQueued) @@ For(3)),
             New_FloorRequest(<<>>) }}

\* What a server that is not a non-controlling function must ignore.
OutOfPlace ==
  {Granted(For(1)), Taken(Everyone), Idle(Everyone)}
    \cup {Server_From_controlling(message) : message \in
           {New_FloorDeny(For(1)), New_FloorRevoke(For(1)), New_FloorAck(For(1)), New_FloorQueuePositionInfo(For(1))}}

JoinsAsking(client, differences, priority) ==
  Server_Input_JoinWithRequest([participant |-> client, profile |-> ProfileOf(client, differences), priority |-> priority])
TalkerOf(client, priority) == New_FloorRequest([ssrc |-> client, priority |-> priority, trackInfo |-> Via(<<client>>)])
StartsLeaving(node) == Server_Input_BeginLeave([participant |-> node])
Expires(timer, key) == [type |-> "expiry", timer |-> timer, key |-> key]

FromSignalling ==
  { Server_Input_StartNonControlling, Server_Input_AllGroupsAnswered, Server_Input_MediaArrivedFromControlling,
    Server_Input_PrepareMerge, Server_Input_FinishMerge, Server_Input_Split,
    Server_Input_BeginRelease, Server_Input_FinishRelease,
    JoinEvent(1, Usual), JoinsAsking(Newcomer, Usual, Low),
    JoinGroupEvent(Newcomer, TalkerOf(7, Low)), JoinGroupEvent(Newcomer, TalkerOf(7, Preemptive)),
    Server_Input_FinishLeave([participant |-> 2]) }
    \cup UNION {{MediaEvent(node), StartsLeaving(node)} : node \in {1, 2, C}}
    \cup {Server_Input_UpgradeToEmergency([participant |-> node]) : node \in {1, C}}

\* These are answered alike in every state, so one scene tries them.
Oddities ==
  { JoinEvent(Newcomer, [userId |-> Letters(256)]), JoinEvent(Newcomer, [participantType |-> Letters(245)]),
    JoinsAsking(Newcomer, ReceiveOnly, Low), MediaEvent(Stranger), StartsLeaving(Stranger), Releases(Stranger, <<>>),
    Enquires(Stranger, <<>>), Acknowledges(Stranger, "FloorIdle"), Releases(3, TooLong), Enquires(3, TooLong),
    JoinGroupEvent(Newcomer, New_FloorRequest(TooLong)), Server_Input_FinishLeave([participant |-> Stranger]),
    Server_Input_UpgradeToEmergency([participant |-> Stranger]) }
    \cup OutOfPlace
====
