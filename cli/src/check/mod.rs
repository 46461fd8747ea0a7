//! `ngmlc check`: the conformance checker. It calls a GMLC as a consumer would, and judges it against TS 29.515 and TS
//! 29.500 by its responses and notifications alone.
//!
//! # Model
//!
//! ```text
//! probes ──▶ ProbeClient ── requests ──▶ GMLC ── notifications ──▶ CallbackListener
//!    │            │ logs the responses                                  │ logs them
//!    │            └───────────────────▶ audits ◀────────────────────────┘
//!    │                                    │
//!    └────────── checks ──▶ Results ◀─────┘
//! ```
//!
//! - A *check* is one line of output: a clause, a name and a verdict.
//! - A *probe* (in `probes`) sends requests, valid or not, and judges what is particular to them, such as the status
//!   and the cause of an error response. Probes of sessions run concurrently, and the others one after another.
//! - An *audit* (in `audit`) sends nothing. After the probes, it applies one rule to every logged response or report,
//!   whichever probe caused it. So a probe need not check, for instance, that a report is about the right UE.
//!
//! A verdict is a `Result<(), Finding>`, so `?` ends a check at its first finding. `expect` has the means to build one.
//!
//! | Verdict | Meaning | Built with |
//! |---|---|---|
//! | pass | The GMLC did as expected | `Ok(())` |
//! | FAIL | It broke a requirement. The exit status is 1 | `must`, `fail` |
//! | warn | It did something doubtful that is not clearly forbidden. `--strict` makes this a failure | `should` |
//! | skip | There was nothing to judge | `skip`, `needs`, `skip_if_*` |
//!
//! A check is skipped if a flag that it needs is missing, if the GMLC declines an optional feature, or if a check that
//! it depends on has not passed. A skip never fails the run, so a rule that skips too readily hides faults. A pass
//! needs evidence: where refusing everything or reporting nothing would satisfy a check, `pass_only_if` ties it to a
//! control. `scp` keeps what an SCP has done from counting against the GMLC.
//!
//! # Invariants
//!
//! - Programs match the names of checks and the texts of findings, so both are stable.
//! - When the run ends or is interrupted, every session is cancelled, unless its request got an error response.
//! - The checks are tested in `cli/tests/cli/check`, which demands a faulty GMLC for each new check.

mod audit;
mod callbacks;
mod clauses;
mod client;
mod expect;
mod probes;
mod results;
mod scp;
mod session;

use std::cell::{OnceCell, RefCell};
use std::path::PathBuf;
use std::process::ExitCode;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, ensure};
use futures_util::stream::FuturesOrdered;
use futures_util::{FutureExt, StreamExt};
use ngmlc_api::types::{ApplicationLayerId, ExternalClientType, ExternalGroupId, Gpsi, GroupId, LocationDataExt, Supi};
use ngmlc_client::nrf_types::NfStatus;
use ngmlc_client::{Client, DiscoveredGmlc, Discovery};
use serde_json::{Value, json};

use crate::Outcome;
use crate::flags::{CallFlags, ReceiverFlags, duration};
use crate::render::Format;
use callbacks::CallbackListener;
use client::ProbeClient;
use results::Results;
use session::Session;

#[derive(clap::Args)]
#[command(
    after_help = "It locates the UE some thirty times, runs about twenty short sessions at once, subscribes to the UE's location \
    updates, and sends an update with the location that it was given. Use a UE and a group that are meant for testing."
)]
pub struct Args {
    /// The GMLC's apiRoot, such as http://127.0.0.1:8080
    #[arg(required_unless_present_any = ["discover", "delegate"], conflicts_with_all = ["discover", "delegate"])]
    api_root: Option<String>,
    /// A UE that the GMLC can locate
    #[arg(long)]
    supi: Supi,
    /// Its GPSI [default: the one that the GMLC tells]
    #[arg(long)]
    gpsi: Option<Gpsi>,
    /// A group that the GMLC knows, by its external or its internal id
    #[arg(long, value_name = "ID", value_parser = parse_group)]
    group: Option<Group>,
    /// How many members that group has
    #[arg(long, value_name = "N", requires = "group", value_parser = clap::value_parser!(u32).range(1..))]
    members: Option<u32>,
    /// A UE that the GMLC does not know
    #[arg(long, value_name = "SUPI")]
    unknown_ue: Option<Supi>,
    /// The application layer id of a UE that the UE can be ranged from; may be repeated
    #[arg(long, value_name = "ID")]
    related_id: Vec<ApplicationLayerId>,
    /// Count a warning as a failure
    #[arg(long)]
    strict: bool,
    /// The kind of service that asks
    #[arg(long, value_name = "TYPE", default_value = "VALUE_ADDED_SERVICES")]
    client_type: ExternalClientType,
    /// Write the results as JUnit XML too
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// How long to wait for each notification
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "5s")]
    wait: Duration,
    #[command(flatten)]
    call: CallFlags,
    #[command(flatten)]
    receiver: ReceiverFlags,
}

/// The value of `--group`.
#[derive(Clone)]
struct Group {
    /// The JSON member that carries this kind of id: `extGroupId` or `intGroupId`.
    member: &'static str,
    id: String,
}

fn parse_group(id: &str) -> Result<Group, &'static str> {
    let member = if ExternalGroupId::new(id).is_ok() {
        "extGroupId"
    } else if GroupId::new(id).is_ok() {
        "intGroupId"
    } else {
        return Err("a group is like extgroupid-fleet@example.com, or 00000001-001-01-01");
    };
    Ok(Group { member, id: id.to_owned() })
}

impl Args {
    fn api_root(&self) -> &str {
        self.api_root.as_deref().unwrap_or_default()
    }
}

/// Asks the NRF for the registered GMLC with the best priority, and returns its apiRoot. The inner `Err` is the exit
/// status after a failure that has been printed. The outer one is misuse.
async fn discover(call: &CallFlags, discovery: Discovery) -> anyhow::Result<Result<String, ExitCode>> {
    let gmlcs = match call.build(call.configure(Client::discover(discovery))?)?.discovered().await {
        Ok(gmlcs) => gmlcs,
        Err(error) => return Ok(Err(Format { json: false, geojson: false }.failure(&error))),
    };
    // A GMLC that is dedicated to some client types may refuse the checker's.
    let is_dedicated =
        |gmlc: &DiscoveredGmlc| gmlc.profile.gmlc_info.as_ref().is_some_and(|it| it.serving_client_types.is_some());
    let registered = gmlcs.iter().filter(|it| it.status == NfStatus::Registered);
    let Some(best) = registered.min_by_key(|it| (is_dedicated(it), it.priority)) else {
        print_stderr!("error: the NRF names no GMLC that takes requests");
        return Ok(Err(ExitCode::FAILURE));
    };
    print_stderr!(
        "Checking {} at {}. --target-instance-id chooses another.",
        best.profile.nf_instance_id,
        best.api_roots[0]
    );
    Ok(Ok(best.api_roots[0].clone()))
}

/// The state of one run. The probes and the audits are its methods. All of them run on one task, so cells suffice.
struct Checker<'a> {
    args: &'a Args,
    client: ProbeClient,
    /// The listener for notifications, or the reason that there is none. The checks that need it then skip.
    callbacks: Result<CallbackListener, String>,
    /// The response to the first request, if it had a location. Later locations are compared with it, and the areas of
    /// area events are placed around it.
    first_fix: OnceCell<LocationDataExt>,
    /// Every session that was requested, whether or not the GMLC accepted it.
    sessions: RefCell<Vec<Rc<Session>>>,
}

pub async fn run(args: Args) -> Outcome {
    ensure!(
        !args.call.core.delegate,
        "the checker judges one GMLC, so an SCP must not choose: give its apiRoot, or --discover"
    );
    ensure!(args.unknown_ue.as_ref() != Some(&args.supi), "--unknown-ue must be another than --supi");
    let root = match args.call.discovery() {
        Some(discovery) => match discover(&args.call, discovery).await? {
            Ok(root) => root,
            Err(code) => return Ok(code),
        },
        None => args.api_root.clone().unwrap_or_default(),
    };
    let args = Args { api_root: Some(root), ..args };
    // The JUnit file is created before the run, so that a bad path is reported at once.
    let create =
        |path: &PathBuf| std::fs::File::create(path).with_context(|| format!("cannot write {}", path.display()));
    let client = ProbeClient::new(&args)?;
    let junit = args.junit.as_ref().map(create).transpose()?;
    let callbacks = match args.receiver.address(args.api_root()) {
        Ok(address) => Ok(CallbackListener::start(address, &args)?),
        Err(why) => Err(why.to_string()),
    };
    let checker = Checker { args: &args, client, callbacks, first_fix: OnceCell::new(), sessions: RefCell::default() };
    let mut results = Results::new(args.strict);
    let finished = tokio::select! {
        () = checker.run_all(&mut results) => true,
        () = ngmlc_server::shutdown_signal() => false,
    };
    checker.clean_up().await;
    print_stdout!("{}{}", results.summary(), if finished { "" } else { ", interrupted" });
    if let Some(file) = junit {
        results.write_junit(file).context("cannot write the JUnit file")?;
    }
    Ok(if finished && !results.has_failures() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

impl Checker<'_> {
    async fn run_all(&self, results: &mut Results) {
        if !self.reachability(results).await {
            return;
        }
        results.add(self.targets().await);
        results.add(self.qualities().await);
        results.add(self.shapes().await);
        results.add(self.tolerance().await);
        results.add(self.schema_rejections().await);
        results.add(self.rule_rejections().await);
        results.add(self.protocol_rejections().await);
        results.add(self.id_mapping().await);
        results.add(self.authorization().await);
        // These probes spend most of their time waiting for reports. Running them concurrently saves time, and also
        // shows whether the GMLC keeps its sessions apart.
        let mut waiting = FuturesOrdered::from_iter([
            self.periodic().boxed_local(),
            self.cancellation().boxed_local(),
            self.cancellation_scope().boxed_local(),
            self.allocated_references().boxed_local(),
            self.home_gmlc_callback().boxed_local(),
            self.availability().boxed_local(),
            self.area_events().boxed_local(),
            self.location_in_events().boxed_local(),
            self.maximum_interval().boxed_local(),
            self.scheduled_times().boxed_local(),
            self.related_ues().boxed_local(),
            self.immediate_group().boxed_local(),
            self.deferred_group().boxed_local(),
            self.location_updates().boxed_local(),
        ]);
        while let Some(checks) = waiting.next().await {
            results.add(checks);
        }
        results.add(self.audit());
    }

    /// Builds the smallest valid `InputData`, and merges the members of `changes` into it. A `null` removes the member.
    fn input(&self, changes: Value) -> Value {
        let mut members = json!({ "supi": self.args.supi, "externalClientType": self.args.client_type });
        for (name, value) in changes.as_object().into_iter().flatten() {
            members[name] = value.clone();
        }
        if let Some(object) = members.as_object_mut() {
            object.retain(|_, value| !value.is_null());
        }
        members
    }

    /// The UE's GPSI: from `--gpsi`, or else from the first response.
    fn gpsi(&self) -> Option<&Gpsi> {
        self.args.gpsi.as_ref().or_else(|| self.first_fix.get()?.gpsi.as_ref())
    }
}
