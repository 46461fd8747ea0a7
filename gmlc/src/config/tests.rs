use super::Config;

const CORE: &str = "[core]\nnrf = ['http://nrf.example']";

#[test]
fn the_template_parses_as_it_is_and_with_each_setting_turned_on() {
    let defaults = Config::TEMPLATE.parse::<Config>().unwrap().discover("http://nrf.example");
    assert!(defaults.check().is_ok());
    let turned_on =
        Config::TEMPLATE.lines().map(|line| line.strip_prefix('#').filter(|it| !it.starts_with(' ')).unwrap_or(line));
    // Every key is known, so the first mistake is that the example's subscriber needs the other method.
    let error =
        turned_on.collect::<Vec<_>>().join("\n").replace("127.0.0.0/8", "0.0.0.0/0").parse::<Config>().unwrap().check();
    assert_eq!(error.unwrap_err().key(), "subscriber[0].located_by");
}

#[test]
fn a_mistake_names_its_line_and_key() {
    let caller = "[[caller]]\ninstance_id = '00000000-0000-4000-8000-000000000001'";
    let error = "format = 2\nlater = 1".parse::<Config>().unwrap_err();
    assert_eq!((error.line(), error.key()), (Some(1), "format"));
    for (text, line, key, words) in [
        ("[server]\nlisten = 'here'", 3, "server.listen", "an IP address and a port"),
        ("\n[server]\nlisen = 1", 4, "server.lisen", "unknown field"),
        ("[server]\ntimeout_seconds = 300", 3, "server.timeout_seconds", "1 to 255"),
        ("[server]\nlisten = '192.0.2.1:80'", 3, "server.listen", "server.allow_unauthorized"),
        ("[server]\ncore_networks = []", 3, "server.core_networks", "at least one"),
        ("[server]\nadvertise = 'http://0.0.0.0:1'", 3, "server.advertise", "one address"),
        ("[privacy]\naudit_log = '/no/such/folder/log'", 3, "privacy.audit_log", "cannot be written"),
        ("[positioning]\nmethod = 'cell'", 3, "positioning.method", "positioning.cells"),
        ("[positioning]\ncells = 'missing.csv'", 3, "positioning.cells", "cannot be read"),
        ("[update_routes]\napp = 'http://192.0.2.1/'", 3, "update_routes.app", "notify_networks"),
        ("[[subscriber]]\n\nsupi = '001010000000001'", 4, "subscriber[0].supi", "imsi-"),
        (&format!("{caller}\ntypes = ['EMERGENCY']"), 4, "caller[0].types[0]", "must be one of"),
        (&format!("{caller}\ntypes = []\noverride_privacy = true"), 5, "caller[0].override_privacy", "neither"),
        (&format!("{caller}\ntypes = []"), 3, "caller[0].instance_id", "tokens.keys"),
    ] {
        let error = format!("format = 1\n{text}\n{CORE}").parse().and_then(|it: Config| it.check()).unwrap_err();
        assert_eq!((error.line(), error.key(), error.to_string().contains(words)), (Some(line), key, true), "{error}");
    }
}

#[test]
fn a_setter_replaces_its_key_before_anything_is_checked() {
    let config: Config = "format = 1\n[positioning]\nmethod = 'cell'\ncells = 'missing.csv'".parse().unwrap();
    let config = config.discover("http://nrf.example");
    assert!(config.clone().cells(concat!(env!("CARGO_MANIFEST_DIR"), "/sandbox/cells.csv")).check().is_ok());
    let error = config.cells("gone.csv").check().unwrap_err();
    assert_eq!((error.line(), error.key()), (None, "positioning.cells"));
}

#[test]
fn a_file_is_read_as_editors_save_it() {
    let text = "format = 1\r\n[server]\r\nlisten = \"127.0.0.1:7\" # é\r\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let file = tempfile::NamedTempFile::new().unwrap();
    for bytes in [text.into(), format!("\u{feff}{text}").into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(
            Config::from_file(&file).unwrap().discover("http://nrf.example").load().unwrap().file.server.listen.port(),
            7
        );
    }
}

#[test]
fn the_configuration_in_the_kubernetes_manifest_loads() {
    let manifest = include_str!("../../deploy/kubernetes.yaml");
    let text = manifest.split_once("gmlc.toml: |").unwrap().1.split_once("\n---").unwrap().0;
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    let (id, mut names) = ("00000000-0000-4000-8000-000000000001", rcgen::CertificateParams::default());
    names.subject_alt_names.push(rcgen::SanType::URI(format!("urn:uuid:{id}").try_into().unwrap()));
    let certificate = names.self_signed(&key).unwrap().pem();
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in [
        ("gmlc.toml", text),
        ("gmlc.pem", &certificate),
        ("ca.pem", &certificate),
        ("gmlc.key", &key.serialize_pem()),
        ("nrf.pem", &key.public_key_pem()),
    ] {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    let settings = Config::from_file(folder.path().join("gmlc.toml")).unwrap().load().unwrap();
    assert!(
        settings.file.tls.require_client_certificate
            && settings.token_keys.len() == 1
            && settings.file.server.store.is_some()
    );
    assert_eq!(settings.instance_id.unwrap().as_str(), id, "the default is the certificate's");
}
