---- MODULE AckLedger ----
\* An outside account of what non-controlling function B has been asked to acknowledge. It sees only messages.
\* On a faultless link a client's nth Floor Ack answers the nth message that asked it for one, whatever the types.
EXTENDS Cast

EmptyLedger ==
  [ asks |-> <<>>,                            \* an entry for each message that asked B for a Floor Ack
    owed |-> [client \in Clients |-> <<>>],  \* the entries that each client has yet to answer
    faults |-> {} ]

Asked(ledger, message, sent) ==
  LET copies == {o \in sent : o.port = "participants" /\ o.message.type = message.type /\ o.message.ackRequired}
      clients == {output.peer : output \in copies}
      ask == [ type |-> message.type, references |-> References(message), clients |-> clients,
               copies |-> {output.message : output \in copies}, reached |-> {}, heard |-> {}, answered |-> FALSE ]
  IN [ledger EXCEPT !.asks = Append(@, ask),
                    !.owed = [c \in Clients |-> IF c \in clients THEN Append(@[c], Len(ledger.asks) + 1) ELSE @[c]] @@ <<>>]

\* A Floor Idle or Floor Taken has arrived at a client. Its sequence number tells it from the others.
Reached(ledger, client, message) ==
  [ledger EXCEPT !.asks = Fp_Map(@, LAMBDA ask :
     IF client \in ask.clients /\ message \in ask.copies THEN [ask EXCEPT !.reached = @ \cup {client}] ELSE ask)]

Heard(ledger, client) ==
  IF ledger.owed[client] = <<>> THEN ledger
  ELSE [ledger EXCEPT !.asks[Head(ledger.owed[client])].heard = @ \cup {client}, !.owed[client] = Tail(@)]

Suffice(clients, ask, policy, server) ==
  IF ask.references # <<>> THEN clients # {}
  ELSE \/ policy = "Immediate"
       \/ policy = "First" /\ clients # {}
       \/ \A client \in ask.clients \ clients : ~IsServed(server, client)

Answered(ledger, ack, policy, server) ==
  LET open == {i \in DOMAIN ledger.asks :
                 LET ask == ledger.asks[i]
                 IN ~ask.answered /\ ask.type = ack.acknowledged.messageType /\ ask.references = References(ack)}
      ripe == {i \in open : Suffice(ledger.asks[i].heard, ledger.asks[i], policy, server)}
      blind == References(ack) = <<>> /\ \A i \in open : ~Suffice(ledger.asks[i].reached, ledger.asks[i], policy, server)
      Oldest(entries) == CHOOSE i \in entries : \A j \in entries : i <= j
  IN IF open = {} THEN [ledger EXCEPT !.faults = @ \cup {"unasked"}]
     ELSE [ledger EXCEPT !.asks[Oldest(IF ripe = {} THEN open ELSE ripe)].answered = TRUE,
                         !.faults = @ \cup (IF ripe = {} THEN {"early"} ELSE {}) \cup (IF blind THEN {"blind"} ELSE {})]

\* The ledger after one step of B.
Entered(ledger, policy, event, result) ==
  LET sent == Fp_Sent(result)
      received ==
        IF event.type # "receive" THEN ledger
        ELSE IF event.port = "controlling" /\ event.message.type \in Acknowledgeable /\ event.message.ackRequired
          THEN Asked(ledger, event.message, Range(sent))
        ELSE IF event.port = "participants" /\ event.message.type = "FloorAck" THEN Heard(ledger, event.peer)
        ELSE ledger
  IN Fp_Fold(LAMBDA book, output : Answered(book, output.message, policy, result.state), received,
             SelectSeq(sent, LAMBDA output : output.port = "controlling" /\ output.message.type = "FloorAck"))

\* A message for one client goes unacknowledged if that client leaves: nobody can say that it arrived.
Outstanding(ledger, server) ==
  {ask \in Range(ledger.asks) : ~ask.answered /\ (ask.references = <<>> \/ IsServed(server, Head(ask.references)))}
====
