"""Two replicas on one PostgreSQL database."""

from amf import LOCATE
from lmf import Session
from nef import position
from network import Network
from ue import disallowed
from web import Json, until

SESSIONS = 100
# The first sessions run to their end. Of the others, a few end by a change of privacy and the rest are cancelled.
FINITE, DENIED = 70, 10
AMOUNT = 4


async def every_session_survives_a_killed_replica(network: Network) -> None:
    await network.add_core()
    nef, amf = network.nef, network.amf
    forwarder = await network.add_forwarder()
    server = {"store": network.database, "callback_root": forwarder.origin}
    doomed, survivor = replicas = [await network.start(server=server) for _ in range(2)]
    forwarder.targets = [replica.api_root for replica in replicas]

    # Idle UEs keep the reports back until all sessions are open.
    ues = [network.add_ue(is_idle=True) for _ in range(SESSIONS)]
    references = {}
    for index, ue in enumerate(ues):
        nef.gmlc = replicas[index % 2].api_root
        info = {"reportingAmount": AMOUNT if index < FINITE else 1000, "reportingInterval": 1}
        references[ue.supi] = await nef.open(supi=ue.supi, ldrType="PERIODIC", periodicEventInfo=info)
    nef.gmlc = survivor.api_root
    sessions = list(amf.sessions)
    finite, denied, cancelled = sessions[:FINITE], sessions[FINITE : FINITE + DENIED], sessions[FINITE + DENIED :]

    def received(session: Session) -> list[Json]:
        return nef.reports(references[session.ue.supi])

    def have_arrived(session: Session) -> bool:
        return all(
            position(report) in map(position, received(session)) for report in session.acknowledged + session.refused
        )

    amf.lmf.moves_ues = True
    # A cancellation may discard what has not been delivered yet, so the UEs must have fallen silent before it.
    amf.lmf.max_reports = AMOUNT
    for session in sessions:
        amf.spawn(amf.activate(session))
    await until("reports are flowing", lambda: sum(len(it.acknowledged) for it in sessions) >= 1.5 * SESSIONS)
    await doomed.kill()
    assert any(len(it.acknowledged) < AMOUNT for it in finite), "the replica was killed too late"

    await until("every report is answered", lambda: all(len(it.acknowledged + it.refused) >= AMOUNT for it in sessions))
    # If the killed replica committed a last report but never said so, its repetition finds the session over.
    refused = [report for session in sessions for report in session.refused]
    assert all("terminationCause" in report for report in refused), refused
    await until("every report has arrived", lambda: all(map(have_arrived, sessions)))

    for session in denied:
        await network.udm.change_privacy(session.ue, disallowed())
    for session in cancelled:
        reply = await nef.cancel(references[session.ue.supi], supi=session.ue.supi)
        assert reply.status == 204, reply
    await until("the AMF has each cancellation", lambda: all(it.is_cancelled for it in denied + cancelled))
    for group, cause in ((finite, "NORMAL_TERMINATION"), (denied, "TERMINATION_BY_NETWORK")):
        for session in group:
            reports = await nef.await_end(references[session.ue.supi])
            assert reports[-1].get("terminationCause") == cause, reports
    await until("no subscription is left", lambda: not network.udm.subscriptions)
    assert len(amf.calls(LOCATE)) == SESSIONS
