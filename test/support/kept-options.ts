/** The options that need no handler: curl acts on them outside the request, or for other protocols. */
export const KEPT =
  `alpn alt-svc append buffer cert-status compressed-ssh create-file-mode crlf curves delegation disable
  disable-eprt disable-epsv disallow-username-in-url dns-interface dns-ipv4-addr dns-ipv6-addr dns-servers
  doh-cert-status doh-insecure doh-url ech egd-file fail-early false-start form-escape ftp-account
  ftp-alternative-to-user ftp-create-dirs ftp-method ftp-pret ftp-skip-pasv-ip ftp-ssl-ccc ftp-ssl-ccc-mode
  ftp-ssl-control happy-eyeballs-timeout-ms haproxy-clientip haproxy-protocol hostpubmd5 hostpubsha256 hsts http0.9
  ignore-content-length ip-tos ipfs-gateway junk-session-cookies keepalive keepalive-cnt keepalive-time krb krb4
  libcurl list-only local-port login-options mail-auth mail-from mail-rcpt mail-rcpt-allowfails metalink mptcp npn
  ntlm-wb parallel parallel-immediate parallel-max parallel-max-host path-as-is progress-bar progress-meter proto
  proto-redir proxy-http2 proxy-http3 proxy-service-name proxy-ssl-allow-beast proxy-ssl-auto-client-cert
  proxy-tlsauthtype proxy-tlspassword proxy-tlsuser pubkey quote random-file rate raw remote-time request-target
  sasl-authzid sasl-ir service-name sessionid show-error sigalgs silent skip-existing socks5-basic socks5-gssapi
  socks5-gssapi-nec socks5-gssapi-service ssl ssl-allow-beast ssl-auto-client-cert ssl-no-revoke ssl-reqd
  ssl-revoke-best-effort ssl-sessions sslv2 sslv3 stderr styled-output suppress-connect-headers tcp-fastopen
  tcp-nodelay telnet-option tftp-blksize tftp-no-options tls-earlydata tlsauthtype tlspassword tlsuser trace
  trace-ascii trace-config trace-ids trace-time upload-flags use-ascii verbose vlan-priority xattr`.split(/\s+/);
