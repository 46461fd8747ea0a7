//! One identity for all the parts of a network function.

use ngmlc_client::{Client, Receiver};
use ngmlc_sandbox::SandboxNrf;
use ngmlc_server::types::*;
use ngmlc_server::*;

use crate::sessions::deferred;
use crate::support::*;
use crate::tls::{Authority, NEF};

/// Reports once for each request, before it responds.
struct Reporter(Notifier, StubGmlc);

impl Gmlc for Reporter {
    async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        self.1.seen.lock().push(cx.clone());
        self.0.event_notify(input.notification_uri().unwrap(), report(1)).await.map_err(|it| Problem::relay(&it))?;
        Ok(LocationDataExt::new().ldr_reference(LdrReference::new("0a01")?))
    }
}

#[tokio::test]
async fn one_value_gives_each_part_its_id_and_mutual_tls() {
    let authority = Authority::new();
    let gmlc = NfIdentity::new(NfType::Gmlc, INSTANCE.parse().unwrap()).tls(authority.member());
    let uri = rcgen::SanType::URI(format!("urn:uuid:{NEF}").try_into().unwrap());
    let tls = authority.issue_with("127.0.0.1", |params| params.subject_alt_names.push(uri)).trust(authority.pem());
    let nef =
        NfIdentity::new(NfType::Nwdaf, NEF.parse().unwrap()).tls(tls.require_client_certificate(true).build().unwrap());
    let stub = StubGmlc::default();
    let reporter = Reporter(notifier().identity(&gmlc).build().unwrap(), stub.clone());
    let server = Server::builder(reporter).identity(&gmlc).start().await.unwrap();
    let receiver = Receiver::builder().identity(&nef).start().await.unwrap();
    let client = client(&server.api_root()).identity(&nef).build().unwrap();

    let mut session = client.deferred(&receiver, deferred()).await.unwrap();
    assert!(session.next().await.is_some());
    assert!(post(&format!("http://{}", receiver.local_addr())).send().await.is_err(), "it listens in plain text");
    let seen = stub.seen.lock()[0].clone();
    assert_eq!(seen.headers()["user-agent"], format!("NWDAF-{NEF}"));
    assert_eq!(seen.peer_certificate().unwrap().nf_instance_id().unwrap().as_str(), NEF);
    let without_tls = NfIdentity::new(NfType::Nef, NEF.parse().unwrap());
    let keeps_its_own = Client::builder(server.api_root()).tls(authority.member()).identity(&without_tls).build();
    let _session = keeps_its_own.unwrap().deferred(&receiver, deferred()).await.unwrap();
    // The listener of a tower service is not ours, and the identity's TLS is then only for calling.
    Server::builder(stub).identity(&gmlc).allow_unauthorized(true).into_service().unwrap();
}

#[tokio::test]
async fn a_server_its_notifier_and_its_registration_have_one_instance_id() {
    let id = || INSTANCE.parse::<NfInstanceId>().unwrap();
    for (server_has_id, notifier_has_id) in [(true, false), (false, true), (false, false)] {
        let nrf = SandboxNrf::start().await.unwrap();
        let notifier = if notifier_has_id { notifier().instance_id(id()) } else { notifier() }.build().unwrap();
        let builder = Server::builder(StubGmlc::default()).notifier(notifier.clone()).register(nrf.api_root());
        let server = if server_has_id { builder.instance_id(id()) } else { builder }.start().await.unwrap();
        server.registration().unwrap().settled().await;
        let listed = Client::discover(nrf.api_root()).build().unwrap().discovered().await.unwrap();
        let registered = &listed[0].profile.nf_instance_id;
        assert_eq!(*registered == id(), server_has_id || notifier_has_id);

        let receiver = Peer::always(204, &[], "").await;
        notifier.event_notify(&receiver.uri(), report(0)).await.unwrap();
        let (_, headers, _) = error_response(post(&server.api_root())).await;
        let expected = format!("GMLC-{registered}");
        assert_eq!([&receiver.header_values("user-agent")[0], headers["server"].to_str().unwrap()], [&expected; 2]);
    }
}
