"""The connection settings that are tried with both psql and the store. `oracle.py` defines the {placeholders}."""

from dataclasses import dataclass, field, replace
from typing import Self


@dataclass(frozen=True)
class Row:
    string: str
    environment: dict[str, str]
    # Whether psql connects. It is stated, so that a broken fixture cannot make both refuse and so pass.
    psql_connects: bool
    # The contents of files in the home folder, and the permissions of them all.
    files: dict[str, str] = field(default_factory=dict)
    permissions: int = 0o600
    # We must refuse, with these words.
    refusal: str | None = None
    # We may refuse where psql connects, if the error names this parameter.
    optional: str | None = None
    # We must connect to this server with TLS, whatever psql does.
    server: str | None = None

    def having(self, path: str, contents: str, permissions: int = 0o600) -> Self:
        return replace(self, files=self.files | {path: contents}, permissions=permissions)

    def we_refuse(self, words: str) -> Self:
        return replace(self, refusal=words)

    def we_may_refuse(self, parameter: str) -> Self:
        return replace(self, optional=parameter)

    def we_reach(self, server: str) -> Self:
        return replace(self, server=server)

    def __str__(self) -> str:
        variables = [f"{name}={value}" for name, value in self.environment.items()]
        return " ".join([*variables, repr(self.string), *(f"~/{path}={text!r}" for path, text in self.files.items())])


def connects(string: str, **environment: str) -> Row:
    return Row(string, environment, psql_connects=True)


def fails(string: str, **environment: str) -> Row:
    return Row(string, environment, psql_connects=False)


def url(server: str, query: str = "", user: str = "app:{password}", host: str = "127.0.0.1") -> str:
    return f"postgres://{user}@{host}:{{{server}}}/app" + (query and f"?{query}")


def two_hosts(first: str, second: str, query: str = "") -> str:
    return url(second, query, host=f"127.0.0.1:{{{first}}},127.0.0.1")


KEYWORDS = "host=127.0.0.1 port={main} user=app dbname=app password={password}"
NO_PASSWORD = url("main", user="app")
ROOT = ".postgresql/root.crt"
SERVICE = "[ours]\nhost=127.0.0.1\nport={main}\n# A comment\nuser=app\ndbname=other\npassword={password}\n"
CLIENT = "sslcert={client}.pem&sslkey={client}.key"

URLS = [
    connects(url("main")),
    connects(url("main").replace("postgres:", "postgresql:")),
    connects(url("main", host="localhost")),
    connects("postgres://app:{password}@127.0.0.1:{main}"),
    connects("postgres://odd%20user:{password}%40%3A%2F%3F%25%20%27%5C%C3%A9@127.0.0.1:{main}/odd%2Fname%3F"),
    connects("postgres://odd%20user:{password}%40:%2F?%25%20'\\é@127.0.0.1:{main}/app"),
    connects(url("main", "dbname=other&user=tls_only")),
    connects("postgres://?host=127.0.0.1&port={main}&user=app&password={password}"),
    connects("postgres://app:{password}@/app?host={socket}&port={main}"),
    connects(url("main", host="{encoded_socket}")),
    connects(url("main", "sslmode=verify-full", host="{encoded_socket}")),
    fails(url("main", user="app:{password}-wrong")).we_refuse("password authentication failed"),
    fails(NO_PASSWORD).we_refuse("password"),
    fails(url("main") + "x").we_refuse("does not exist"),
    fails(url("main", "colour=blue")).we_refuse("colour"),
    fails(url("main", "sslmode")),
    fails(url("main", user="app:{password}%zz")),
    fails(url("main", user="app:{password}%00")),
    fails("postgres://app:{password}@127.0.0.1:port/app"),
]

IPV6 = [
    connects(url("main", host="[::1]")),
    connects(url("main", "sslmode=verify-full&sslrootcert={ca}", host="[::1]")),
    connects(KEYWORDS + " host=::1"),
]

KEYWORD_STRINGS = [
    connects(KEYWORDS),
    connects("  host = 127.0.0.1\tport= {main} user =app password='{password}' "),
    connects(KEYWORDS + r" user='odd user' password='{password}@:/?% \'\\é' dbname=odd/name?"),
    connects(KEYWORDS + r" user=odd\ user password={password}@:/?%\ \'\\é"),
    connects(KEYWORDS + " host={socket}"),
    connects("hostaddr=127.0.0.1 host='' port={main} user=app password={password}"),
    connects(KEYWORDS + " host=localhost hostaddr=127.0.0.1 sslmode=verify-full sslrootcert={ca}"),
    connects(KEYWORDS + " port={nameless} host=elsewhere.test hostaddr=127.0.0.1 sslmode=verify-full sslrootcert={ca}"),
    fails(KEYWORDS + " host=elsewhere.test hostaddr=127.0.0.1 sslmode=verify-full sslrootcert={ca}"),
    fails(KEYWORDS + " password='{password}"),
    fails(KEYWORDS + " password=two {password}"),
    fails(KEYWORDS + " colour=blue").we_refuse("colour"),
]

VARIABLES = [
    connects("postgres://", PGHOST="127.0.0.1", PGPORT="{main}", PGUSER="app", PGPASSWORD="{password}"),
    connects("user=app", PGHOST="{socket}", PGPORT="{main}", PGDATABASE="other", PGPASSWORD="{password}"),
    connects("postgres://app:{password}@{encoded_socket}/app", PGPORT="{main}"),
    connects("user=app password={password}", PGHOST="localhost", PGHOSTADDR="127.0.0.1", PGPORT="{main}"),
    connects("user=app password={password}", PGHOST="127.0.0.1,127.0.0.1", PGPORT="{closed},{main}"),
    connects(url("main"), PGPORT="{plain}", PGUSER="tls_only", PGDATABASE="other", PGPASSWORD="{password}-wrong"),
    connects(url("main"), PGSSLMODE="disable"),
    connects(url("main", "sslmode=require"), PGSSLMODE="disable"),
    connects(url("main"), PGSSLMODE="verify-full", PGSSLROOTCERT="{ca}"),
    connects(url("main", user="certified"), PGSSLCERT="{client}.pem", PGSSLKEY="{client}.key"),
    connects(two_hosts("standby", "main"), PGTARGETSESSIONATTRS="read-write"),
    connects(two_hosts("silent", "main"), PGCONNECT_TIMEOUT="2"),
    connects(url("main"), PGOPTIONS="-c work_mem=8MB", PGCLIENTENCODING="UTF8", PGGSSENCMODE="disable"),
    fails(url("plain"), PGSSLMODE="require"),
    fails(url("plain"), PGREQUIRESSL="1"),
    fails(url("main"), PGSSLMODE="verify-full", PGSSLROOTCERT="{other_ca}"),
    fails(url("main"), PGSSLMODE="verify-ca", PGSSLROOTCERT="{ca}", PGSSLCRL="{revoking_crl}"),
    fails(url("plain"), PGCHANNELBINDING="require"),
    fails(url("main"), PGGSSENCMODE="require").we_refuse("gssencmode"),
    fails(url("nameless"), PGSSLMODE="require", PGSSLMINPROTOCOLVERSION="TLSv1.3"),
    fails(url("main", host="{encoded_socket}"), PGREQUIREPEER="nobody").we_refuse("requirepeer"),
]

PASSWORD_FILES = [
    connects(NO_PASSWORD).having(".pgpass", "127.0.0.1:{main}:app:app:{password}"),
    connects(NO_PASSWORD).having(".pgpass", "# A comment\n\n*:*:other:*:wrong\n*:*:*:*:{password}\r\n*:*:*:*:wrong\n"),
    connects(url("main", user="odd%20user")).having(".pgpass", r"*:*:*:odd user:{password}@\:/?% '\\é"),
    connects(url("main", user="app", host="{encoded_socket}")).having(".pgpass", "{socket}:*:*:*:{password}"),
    connects(url("main")).having(".pgpass", "*:*:*:*:wrong"),
    connects(NO_PASSWORD, PGPASSWORD="{password}").having(".pgpass", "*:*:*:*:wrong"),
    connects(NO_PASSWORD, PGPASSFILE="{home}/passwords").having("passwords", "*:*:*:*:{password}"),
    connects(NO_PASSWORD + "?passfile={home}/passwords").having("passwords", "*:*:*:*:{password}"),
    connects("host=127.0.0.1,127.0.0.1 port={closed},{main} user=app").having(
        ".pgpass", "*:{closed}:*:*:wrong\n*:{main}:*:*:{password}"
    ),
    fails(NO_PASSWORD).having(".pgpass", "*:{plain}:*:*:{password}"),
    fails(NO_PASSWORD).having(".pgpass", r"\*:*:*:*:{password}"),
    fails(NO_PASSWORD).having(".pgpass", "*:*:*:*:{password}", permissions=0o640),
]

SERVICE_FILES = [
    connects("service=ours").having(".pg_service.conf", "[first]\nport={plain}\n" + SERVICE + "[last]\nuser=nobody\n"),
    connects("postgres://?service=ours&dbname=app").having(".pg_service.conf", SERVICE),
    connects("postgres://", PGSERVICE="ours", PGDATABASE="app").having(".pg_service.conf", SERVICE),
    connects("service=ours", PGSERVICEFILE="{home}/services").having("services", SERVICE),
    connects("service=ours", PGSYSCONFDIR="{home}").having("pg_service.conf", SERVICE),
    fails(url("plain"), PGSERVICE="ours").having(".pg_service.conf", SERVICE + "sslmode=require\n"),
    fails(url("main", "service=absent")).having(".pg_service.conf", SERVICE).we_refuse("service"),
    fails("service=ours").having(".pg_service.conf", SERVICE + "{password}\n"),
]

SSL_MODES = [
    *(connects(url("main", f"sslmode={mode}")) for mode in ("disable", "prefer", "require")),
    *(connects(url("plain", f"sslmode={mode}")) for mode in ("disable", "allow", "prefer")),
    *(fails(url("plain", f"sslmode={mode}")) for mode in ("require", "verify-ca", "verify-full")),
    connects(url("main", "sslmode=allow", user="tls_only:{password}")),
    connects(url("main", "sslmode=allow", user="plain_only:{password}")),
    connects(url("main", "sslmode=prefer", user="plain_only:{password}")),
    fails(url("main", "sslmode=require", user="plain_only:{password}")),
    fails(url("main", "sslmode=disable", user="tls_only:{password}")),
    fails(url("main", "sslmode=")).we_refuse("sslmode"),
    fails(url("main", "sslmode=required")).we_refuse("sslmode"),
    connects(url("main", "ssl=true")).we_may_refuse("ssl"),
    fails(url("plain", "ssl=true")),
    fails(url("plain", "requiressl=1")),
    connects(url("main", "sslmode=require&ssl_min_protocol_version=TLSv1.3")),
    fails(url("nameless", "sslmode=require&ssl_min_protocol_version=TLSv1.3")),
]

SERVER_CERTIFICATES = [
    *(
        row
        for mode in ("require", "verify-ca", "verify-full")
        for row in (
            connects(url("main", f"sslmode={mode}&sslrootcert={{ca}}")),
            connects(url("main", f"sslmode={mode}")).having(ROOT, "{ca_text}"),
            fails(url("main", f"sslmode={mode}&sslrootcert={{other_ca}}")),
            fails(url("main", f"sslmode={mode}")).having(ROOT, "{other_ca_text}"),
            fails(url("expired", f"sslmode={mode}&sslrootcert={{ca}}")),
            fails(url("main", f"sslmode={mode}&sslrootcert={{ca}}&sslcrl={{revoking_crl}}")),
            connects(url("self_signed", f"sslmode={mode}&sslrootcert={{self_signed_pem}}")),
        )
    ),
    connects(url("main", "sslmode=verify-full")).having(ROOT, "{other_ca_text}\n{ca_text}"),
    connects(url("main", "sslmode=verify-full&sslrootcert={renewed_ca}")),
    *(
        fails(url("main", f"sslmode=verify-ca&sslrootcert={{{root}}}")).we_refuse("sslrootcert")
        for root in ("expired_ca", "not_a_ca", "non_signing_ca")
    ),
    connects(url("main")).having(ROOT, "{other_ca_text}").we_may_refuse("root.crt"),
    connects(url("plain")).having(ROOT, "{ca_text}"),
    fails(url("main", "sslmode=require")).having(ROOT, "This is no certificate."),
    fails(url("main", "sslmode=verify-ca")),
    fails(url("main", "sslmode=verify-full")),
    connects(url("main", "sslmode=verify-full&sslrootcert={ca}&sslcrl={empty_crl}")),
    fails(url("main", "sslmode=verify-ca&sslrootcert={ca}")).having(".postgresql/root.crl", "{revoking_crl_text}"),
    connects(url("nameless", "sslmode=require&sslrootcert={ca}")),
    connects(url("nameless", "sslmode=verify-ca&sslrootcert={ca}")),
    fails(url("nameless", "sslmode=verify-full&sslrootcert={ca}")),
    connects(url("common_name", "sslmode=verify-full&sslrootcert={ca}", host="localhost")),
    fails(url("common_name", "sslmode=verify-full&sslrootcert={ca}")),
    connects(url("expired", "sslmode=require")),
    connects(url("self_signed", "sslmode=require")),
    fails(url("self_signed", "sslmode=verify-ca&sslrootcert={ca}")),
    fails(url("self_signed", "sslmode=verify-full&sslrootcert={self_signed_pem}", host="localhost")),
    connects(url("version_1")),
    connects(url("version_1", "sslmode=require")),
]

CLIENT_AUTHENTICATION = [
    connects(url("main", CLIENT, user="certified")),
    connects(url("main", user="certified"))
    .having(".postgresql/postgresql.crt", "{client_text}")
    .having(".postgresql/postgresql.key", "{client_key_text}"),
    connects(
        url("main", "sslcert={client}.pem&sslkey={encrypted_key}&sslpassword={password}", user="certified")
    ).we_may_refuse("sslpassword"),
    fails(url("main", user="certified")),
    fails(url("main", "sslmode=require&sslcert={client}.pem", user="certified")),
    *(connects(url("main", f"channel_binding={mode}")) for mode in ("disable", "prefer", "require")),
    connects(url("version_1", "channel_binding=require")),
    fails(url("plain", "channel_binding=require")),
    *(connects(url("main", user=f"{user}:{{password}}")) for user in ("trusted", "by_md5", "in_clear")),
    *(
        fails(url("main", "channel_binding=require", user=f"{user}:{{password}}"))
        for user in ("trusted", "by_md5", "in_clear")
    ),
]

SEVERAL_HOSTS = [
    connects(two_hosts("main", "plain")),
    connects(two_hosts("plain", "main")),
    connects(two_hosts("closed", "main")),
    connects(two_hosts("silent", "main", "connect_timeout=2")),
    connects("postgres://app:{password}@/app?host=127.0.0.1,localhost&port={closed},{main}"),
    connects(KEYWORDS + " host={home},127.0.0.1"),
    *(connects(two_hosts("standby", "main", f"target_session_attrs={kind}")) for kind in ("read-write", "primary")),
    connects(two_hosts("main", "standby", "target_session_attrs=any")),
    fails(url("standby", "target_session_attrs=read-write")),
    fails(url("silent", "connect_timeout=2")),
    fails(KEYWORDS + " host=127.0.0.1,127.0.0.1,127.0.0.1 port={main},{main}").we_refuse("port"),
    fails(url("main", "target_session_attrs=writable")).we_refuse("target_session_attrs"),
]

OTHER_PARAMETERS = [
    *(connects(url("main", f"gssencmode={mode}")) for mode in ("disable", "prefer")),
    *(connects(url("main", f"client_encoding={encoding}")) for encoding in ("UTF8", "auto")),
    connects(url("main", "client_encoding=LATIN1")).we_may_refuse("client_encoding"),
    connects(url("main", "keepalives=1&keepalives_idle=30&keepalives_interval=5&keepalives_count=3")),
    connects(url("main", "keepalives=0&tcp_user_timeout=5000&connect_timeout=0")),
    connects(url("main", "options=-c%20search_path%3Dpublic&fallback_application_name=unused")),
    connects(url("main", "sslcompression=0&sslsni=0&krbsrvname=postgres")),
    fails(url("main", "keepalives_count=many")).we_refuse("keepalives_count"),
    fails(url("main", "connect_timeout=soon")).we_refuse("connect_timeout"),
]

INTENDED_DIFFERENCES = [
    # The store has to write.
    connects(two_hosts("standby", "main")).we_reach("main"),
    connects(url("standby")).we_refuse("read-only"),
    *(
        connects(two_hosts("standby", "main", f"target_session_attrs={kind}")).we_refuse("target_session_attrs")
        for kind in ("read-only", "standby", "prefer-standby")
    ),
    connects(url("main", "sslmode=allow")).we_reach("main"),
    # Whoever names an authority wants the server checked.
    connects(url("plain", "sslrootcert={ca}")).we_refuse("TLS"),
    connects(url("main", "sslrootcert={other_ca}")).we_refuse("certificate"),
    connects(url("main", "sslmode=require&sslrootcert={home}/absent")).we_refuse("sslrootcert"),
    # Without a root file we use the system's authorities. They sign for anyone, so the name is always checked.
    fails(url("main", "sslmode=verify-full"), SSL_CERT_FILE="{ca}").we_reach("main"),
    fails(url("main", "sslmode=verify-ca"), SSL_CERT_FILE="{ca}").we_reach("main"),
    fails(url("nameless", "sslmode=verify-ca"), SSL_CERT_FILE="{ca}"),
    connects(url("version_1", "sslmode=verify-ca&sslrootcert={ca}")).we_refuse("version 1"),
    fails(url("main", "sslcert={client}.pem&sslkey={home}/key", user="certified"))
    .having("key", "{client_key_text}", permissions=0o644)
    .we_reach("main"),
    connects(url("main", "sslcrldir={home}")).we_refuse("sslcrldir"),
    connects(url("main", "requirepeer={server_user}", host="{encoded_socket}")).we_refuse("requirepeer"),
    connects(url("main", "replication=database")).we_refuse("replication"),
    fails(url("main", "gssencmode=require")).we_refuse("gssencmode"),
    # This method is not the server's, so psql also refuses from version 16 on, when it learnt the parameter.
    fails(url("main", "require_auth=md5")).we_refuse("require_auth"),
]

ROWS = [
    *SEVERAL_HOSTS,
    *URLS,
    *KEYWORD_STRINGS,
    *VARIABLES,
    *PASSWORD_FILES,
    *SERVICE_FILES,
    *SSL_MODES,
    *SERVER_CERTIFICATES,
    *CLIENT_AUTHENTICATION,
    *OTHER_PARAMETERS,
    *INTENDED_DIFFERENCES,
]
