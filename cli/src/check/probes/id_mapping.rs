//! The privacy check and id mapping, which belong to an optional feature.

use ngmlc_api::Cause::*;
use ngmlc_api::plumbing::PrivacyCheckIdMapping;
use ngmlc_api::types::{ApplicationLayerId, PrivacyCheckIdMappingRespData};
use serde_json::{Value, json};

use super::immediate::{expect_location, unknown_gpsi};
use super::rejections::PROSE_RULE_CAUSES;
use crate::check::Checker;
use crate::check::clauses::PROVIDE_LOCATION;
use crate::check::client::{Exchange, Request};
use crate::check::expect::{self, fail, must, needs, should, skip};
use crate::check::results::{Checks, Finding, Verdict};

const MAPPING: &str = "29.515 5.2.2.8";

/// Expects one of the causes with which a GMLC may decline to map an id.
fn is_mapping_rejection(exchange: &Exchange) -> Verdict {
    expect::rejection(exchange, &[UnknownUeIdentifier, RangingSlPosNotAllowed, IdMappingNotAvailable, Unspecified], &[])
}

impl Checker<'_> {
    async fn map(&self, request: Value) -> Result<Exchange, Finding> {
        let exchange = self.client.send(Request::new::<PrivacyCheckIdMapping>(request)).await;
        expect::skip_if_unimplemented(&exchange).map(|()| exchange)
    }

    /// Requests a mapping. Returns `None` if the GMLC declines with a valid 403.
    async fn mapped(&self, request: Value) -> Result<Option<PrivacyCheckIdMappingRespData>, Finding> {
        let exchange = self.map(request).await?;
        if expect::has_status(&exchange, 403) {
            is_mapping_rejection(&exchange).map(|()| None)
        } else {
            expect::success(&exchange).map(Some)
        }
    }

    async fn app_layer_id(&self, gpsis: Value) -> Result<Option<ApplicationLayerId>, Finding> {
        let Some(mapping) = self.mapped(json!({ "gpsiList": gpsis })).await? else { return Ok(None) };
        match &mapping.app_layer_ids.unwrap_or_default()[..] {
            [id] => Ok(Some(id.clone())),
            ids => Err(fail("one of appLayerIds for the one UE that it knows", ids.len())),
        }
    }

    pub async fn id_mapping(&self) -> Checks {
        let mut checks = Checks::default();
        let rejects = |exchange| {
            expect::skip_if_declined(&exchange)
                .and_then(|()| expect::rejection(&exchange, &PROSE_RULE_CAUSES, &["/gpsiList", "/appLayerIds"]))
        };
        checks.add(
            "29.515 6.1.5.2.22",
            "refuses an id mapping with no list",
            self.map(json!({})).await.and_then(rejects),
        );
        let unknown_gpsi = unknown_gpsi();
        checks.add(
            MAPPING,
            "maps no unknown GPSI",
            self.map(json!({ "gpsiList": [unknown_gpsi] })).await.and_then(|it| is_mapping_rejection(&it)),
        );

        let mapped = async { self.app_layer_id(json!([self.known_gpsi()?])).await }.await;
        checks.add(MAPPING, "maps a GPSI, or says why not", expect::verdict(&mapped));
        let id = needs(&mapped, "the GPSI was not mapped")
            .and_then(|id| id.clone().ok_or_else(|| skip("the GMLC declines to map the GPSI")));

        let among_others = async {
            let id = id.clone()?;
            let found = self.app_layer_id(json!([unknown_gpsi, self.known_gpsi()?])).await?;
            should(must(found.is_some(), "the UE that passes", "a refusal"))?;
            must(found == Some(id), "the same id as before", "another")
        };
        checks.add("29.515 6.1.5.2.23", "maps the known GPSI of two", among_others.await);
        let back = async {
            let mapping = self.mapped(json!({ "appLayerIds": [id.clone()?] })).await?;
            let gpsis = mapping.ok_or_else(|| skip("the GMLC declines"))?.gpsi_list;
            must(json!(gpsis) == json!([self.known_gpsi()?]), "the UE's GPSI in gpsiList", json!(gpsis))
        };
        checks.add(MAPPING, "maps the application layer id back", back.await);
        let by_id = async {
            let exchange = self.provide_location(json!({ "supi": null, "appLayerId": id.clone()? })).await;
            expect::skip_if_unable(&exchange).and_then(|()| expect_location(&exchange).map(drop))
        };
        checks.add(PROVIDE_LOCATION, "locates the UE by its application layer id", by_id.await);
        checks
    }
}
