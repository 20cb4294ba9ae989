// Generated from docs/openapi.yaml by `npm run generate`. Do not edit.
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        ActiveSession: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"];
            email: string;
            device_type: string | null;
            device_name: string | null;
            ip_address: string | null;
            created_at: components["schemas"]["Instant"];
            last_used_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
        };
        ActiveUser: {
            id: components["schemas"]["UUID"];
            email: string;
            username: string | null;
            full_name: string | null;
            roles: string[];
            mfa_enabled: boolean;
            created_at: components["schemas"]["Instant"];
            last_signin_at: components["schemas"]["Instant"] | null;
        };
        /** @description The name is required. */
        AdminCreateOrganizationRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name?: string | null;
            /** @description Up to 63 of a-z, 0-9 and hyphens between them. By default it is made from the name. */
            slug?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
            /** @description Without one, invite an owner next. */
            owner_id?: components["schemas"]["UUID"] | null;
        };
        AdminDomainRequest: {
            /** @description Such as example.com. It stands for no subdomain. */
            domain: string;
            /** @description Takes your word for it, in place of a TXT record. */
            verified?: boolean;
        };
        AllSessionsRevoked: {
            /** Format: int32 */
            revoked: number;
        };
        ApiKey: {
            id: components["schemas"]["UUID"];
            name: string;
            /** @description The start of the key, to know it by. */
            prefix: string;
            /** @description Only in the reply that creates the key. */
            key?: string;
            permissions: string[];
            created_by: components["schemas"]["UUID"];
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"] | null;
            last_used_at: components["schemas"]["Instant"] | null;
        };
        AssignRoleRequest: {
            role_id: components["schemas"]["UUID"];
        };
        AuthenticatorAnswer: {
            clientDataJSON?: string | null;
            attestationObject?: string | null;
            authenticatorData?: string | null;
            signature?: string | null;
            userHandle?: string | null;
            transports?: string[] | null;
        };
        Availability: {
            email_available: boolean | null;
            username_available: boolean | null;
        };
        AvatarAddress: {
            avatar_url: string | null;
        };
        AvatarForm: {
            /**
             * Format: binary
             * @description JPEG, PNG or WebP, of up to 5 MB.
             */
            image: string;
        };
        BackupCodes: {
            backup_codes: string[];
        };
        BanRequest: {
            /** @description Kept in the user's security log. */
            reason?: string | null;
        };
        /** @enum {string} */
        ChallengeType: "email_verification" | "password_reset" | "magic_link" | "email_change" | "phone_verification";
        Client: {
            id: components["schemas"]["UUID"];
            client_id: string;
            /** @description Shown once, when it is made. */
            client_secret?: string;
            source: components["schemas"]["ClientSource"];
            name: string;
            type: components["schemas"]["ClientType"];
            enabled: boolean;
            first_party: boolean;
            grant_types: string[];
            scopes: string[];
            redirect_uris: string[];
            post_logout_redirect_uris: string[];
            resources: string[];
            backchannel_logout_uri: string | null;
            jwks: Record<string, unknown> | null;
            /** @enum {string} */
            id_token_signed_response_alg: "RS256" | "ES256";
            /** @enum {string} */
            access_token_type: "at+jwt" | "JWT";
            has_secret: boolean;
            /** @description Until then, the secret from before the last rotation works too. */
            previous_secret_expires_at: components["schemas"]["Instant"] | null;
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
        };
        ClientFields: {
            /** @description What people see on the consent page. A new client needs one. */
            name?: string | null;
            /** @description Confidential by default. A public client, such as a mobile app, keeps no secret. It cannot change. */
            type?: components["schemas"]["ClientType"] | null;
            enabled?: boolean | null;
            /** @description A first-party client skips the consent page. */
            first_party?: boolean | null;
            /** @description By default authorization_code and refresh_token. Also client_credentials and urn:ietf:params:oauth:grant-type:device_code. */
            grant_types?: string[] | null;
            /** @description What it may ask for. By default the standard scopes and offline_access. */
            scopes?: string[] | null;
            redirect_uris?: string[] | null;
            post_logout_redirect_uris?: string[] | null;
            /** @description The APIs that it may ask tokens for, and whose tokens it may introspect. */
            resources?: string[] | null;
            backchannel_logout_uri?: string | null;
            /** @description Its public keys, for private_key_jwt. A client made with them gets no secret. */
            jwks?: Record<string, unknown> | null;
            /** @description RS256, the default, or ES256. */
            id_token_signed_response_alg?: string | null;
            /** @description The typ of its access tokens: at+jwt, the default, or JWT. */
            access_token_type?: string | null;
        };
        ClientRegistration: {
            client_id: string;
            /** Format: int64 */
            client_id_issued_at: number;
            client_secret?: string;
            /**
             * Format: int64
             * @description 0: it does not expire.
             */
            client_secret_expires_at?: number;
            client_name: string;
            token_endpoint_auth_method: string;
            grant_types: string[];
            response_types: string[];
            scope: string;
            redirect_uris: string[];
            post_logout_redirect_uris: string[];
            backchannel_logout_uri?: string;
            jwks?: Record<string, unknown>;
            id_token_signed_response_alg: string;
        };
        /** @enum {string} */
        ClientSource: "api" | "file" | "registered" | "document";
        /** @enum {string} */
        ClientType: "confidential" | "public";
        ConfirmedRequest: {
            /** @description An account with no password needs instead a session opened in the last 10 minutes. */
            password?: string | null;
        };
        Connection: {
            id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"];
            subject: string;
            email: string | null;
            created_at: components["schemas"]["Instant"];
            last_used_at: components["schemas"]["Instant"];
        };
        Consent: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"];
            type: string;
            version: string;
            context: string | null;
            ip_address: string | null;
            user_agent: string | null;
            created_at: components["schemas"]["Instant"];
            revoked_at: components["schemas"]["Instant"] | null;
        };
        ConsentRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            type: string;
            /** @description It must be 1 to 120 characters on one line. */
            version: string;
            /** @description It must be 1 to 500 characters on one line. */
            context?: string | null;
        };
        CreateApiKeyRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name: string;
            permissions: string[];
            expires_at?: components["schemas"]["Instant"] | null;
        };
        /** @description The name is required. */
        CreateOrganizationRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name?: string | null;
            /** @description Up to 63 of a-z, 0-9 and hyphens between them. By default it is made from the name. */
            slug?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
        };
        CreateRoleRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name: string;
            /** @description It must be 1 to 500 characters on one line. */
            description?: string | null;
            permissions?: string[] | null;
        };
        CreateSystemUserRequest: {
            /** @description It must be an email address such as ada@example.com. */
            email: string;
        };
        /** @description By default the account is active and verified, with the role user. */
        CreateUserRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            full_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            first_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            last_name?: string | null;
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone?: string | null;
            /** @description It must be a real date since 1900 and not in the future, written YYYY-MM-DD. */
            date_of_birth?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            gender?: string | null;
            /** @description Replaced whole. */
            location?: components["schemas"]["Place"] | null;
            /** @description It must be a BCP 47 language tag such as en or pt-BR. */
            language?: string | null;
            /** @description It must be an IANA time zone such as Europe/Lisbon. */
            timezone?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username?: string | null;
            /** @description Any but deleted. */
            status?: components["schemas"]["UserStatus"] | null;
            is_email_verified?: boolean | null;
            is_phone_verified?: boolean | null;
            /** @description The names of all the roles that the user is to hold. */
            roles?: string[] | null;
            /** @description Any JSON object of up to 16 KiB, which the user can read and not change. Replaced whole. */
            app_metadata?: Record<string, unknown> | null;
            /** @description It must be an email address such as ada@example.com. */
            email: string;
            /** @description Without one, the user is mailed a link to choose it. */
            password?: string | null;
        };
        DailyActivity: {
            date: components["schemas"]["LocalDate"];
            /** Format: int64 */
            signups: number;
            /** Format: int64 */
            signins: number;
            /** Format: int64 */
            failed_signins: number;
        };
        /** @description Each feature adds a list of its own, such as sessions, devices, consents and avatars. */
        DataExport: {
            exported_at: components["schemas"]["Instant"];
            user: components["schemas"]["User"];
            security_logs: components["schemas"]["SecurityLogEntry"][];
            login_history: components["schemas"]["LoginAttempt"][];
        } & {
            [key: string]: unknown;
        };
        DeactivateRequest: {
            password?: string | null;
            /** @description It must be 1 to 500 characters on one line. */
            reason?: string | null;
        };
        DeleteAccountRequest: {
            password?: string | null;
            confirmation: string;
        };
        DeliveryChannel: {
            channel: string;
            /** Format: int64 */
            pending: number;
            /**
             * Format: int64
             * @description Those of the pending ones that have failed at least once.
             */
            retrying: number;
            /** Format: int64 */
            failed: number;
            oldest_pending_at: components["schemas"]["Instant"] | null;
        };
        DeviceAuthorization: {
            device_code: string;
            user_code: string;
            verification_uri: string;
            verification_uri_complete: string;
            /** Format: int64 */
            expires_in: number;
            /** Format: int32 */
            interval: number;
        };
        /** @description To verify it, add a TXT record with this name and value. */
        Domain: {
            id: components["schemas"]["UUID"];
            domain: string;
            verified: boolean;
            txt_name: string;
            txt_value: string;
            verified_at: components["schemas"]["Instant"] | null;
            created_at: components["schemas"]["Instant"];
        };
        DomainRequest: {
            /** @description Such as example.com. It stands for no subdomain. */
            domain: string;
        };
        EmailChangeRequest: {
            /** @description It must be an email address such as ada@example.com. */
            new_email: string;
            password?: string | null;
        };
        EnableMfaRequest: {
            /** @description It must be the code that you were given. */
            code: string;
        };
        EndedSessions: {
            /** Format: int32 */
            ended: number;
        };
        ExchangeRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be the token that you were given. */
            code: string;
            /** @description Required if the flow was started with a code_challenge. */
            code_verifier?: string | null;
        };
        FailedDelivery: {
            id: components["schemas"]["UUID"];
            channel: string;
            user_id: components["schemas"]["UUID"] | null;
            /** Format: int64 */
            attempts: number;
            error: string | null;
            failed_at: components["schemas"]["Instant"];
        };
        FailedLogin: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"] | null;
            identifier: string | null;
            method: string;
            failure_reason: string | null;
            ip_address: string | null;
            user_agent: string | null;
            created_at: components["schemas"]["Instant"];
        };
        FailingDelivery: {
            id: components["schemas"]["UUID"];
            channel: string;
            user_id: components["schemas"]["UUID"] | null;
            /** Format: int64 */
            attempts: number;
            error: string;
            next_attempt_at: components["schemas"]["Instant"];
        };
        Grant: {
            /** @description The client's id. It also serves in place of client_id in a path. */
            id: components["schemas"]["UUID"];
            client_id: string;
            name: string;
            first_party: boolean;
            scopes: string[];
            resources: string[];
            created_at: components["schemas"]["Instant"];
            /** @description When it last got tokens. Null if it holds none now. */
            last_used_at: components["schemas"]["Instant"] | null;
        };
        GroupRoleRequest: {
            /** @description Null for none. */
            role: string | null;
        };
        Health: {
            status: string;
            /**
             * Format: int64
             * @description In seconds.
             */
            uptime: number;
        };
        ImportReport: {
            id: components["schemas"]["UUID"];
            status: components["schemas"]["ImportStatus"];
            /** @description In a dry run the counts say what would happen. */
            dry_run: boolean;
            /** Format: int64 */
            created: number;
            /** Format: int64 */
            skipped: number;
            /** Format: int64 */
            failed: number;
            /** Format: int64 */
            bytes_read: number;
            /** Format: int64 */
            bytes_total: number | null;
            /** @description The first 1,000, once the import has ended. */
            errors: components["schemas"]["ImportRowError"][];
            errors_truncated: boolean;
            warnings: string[];
            /** @description The system that wrote the file, or plain. Null until the first rows are read. */
            source: string | null;
            /** @description The first 200 fields, columns, tables and sheets that held a value and were not used. */
            ignored_fields: string[];
            /** @description Who loses what: up to 10,000, second factors before the rest, once the import has ended. */
            row_warnings: components["schemas"]["ImportRowWarning"][];
            row_warnings_truncated: boolean;
        };
        ImportRowError: {
            /** Format: int64 */
            row: number;
            field: string;
            message: string;
        };
        ImportRowWarning: {
            /** Format: int64 */
            row: number;
            field: string;
            message: string;
        };
        /** @enum {string} */
        ImportStatus: "running" | "finished" | "stopped";
        /**
         * Format: date-time
         * @example 2022-03-10T16:15:50Z
         */
        Instant: string;
        /** @description The email, groups and permissions are the user's present ones, which may differ from the token's. So are the role and permissions in the token's organisation, while they belong to it. */
        Introspection: {
            active?: boolean;
            iss?: string;
            aud?: string;
            sub?: components["schemas"]["UUID"];
            sid?: components["schemas"]["UUID"];
            email?: string;
            groups?: string[];
            permissions?: string[];
            amr?: string[];
            /** Format: int64 */
            iat?: number;
            /** Format: int64 */
            exp?: number;
            jti?: string;
            org_id?: components["schemas"]["UUID"];
            org_slug?: string;
            org_role?: string;
            org_permissions?: string[];
            app_metadata?: Record<string, unknown>;
        };
        IntrospectionRequest: {
            token: string;
        };
        Invitation: {
            id: components["schemas"]["UUID"];
            organization_id: components["schemas"]["UUID"];
            organization_name: string;
            email: string;
            role: string;
            /** @description The sender's address. Null if staff sent it. */
            invited_by: string | null;
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
        };
        /** @description Give either the token from the mail, or the invitation's id. */
        InvitationAnswer: {
            /** @description It must be the token that you were given. */
            token?: string | null;
            id?: components["schemas"]["UUID"] | null;
        };
        InvitationRequest: {
            /** @description It must be an email address such as ada@example.com. */
            email: string;
            /** @description By default member. */
            role?: string | null;
        };
        /** @enum {string} */
        IssuableType: "email_verification" | "magic_link";
        IssueTokenRequest: {
            user_id: components["schemas"]["UUID"];
            type: components["schemas"]["IssuableType"];
        };
        IssuedTokens: {
            access_token: string;
            token_type: string;
            /** Format: int64 */
            expires_in: number;
            scope?: string;
            refresh_token?: string;
            id_token?: string;
        };
        Jwk: {
            kty: string;
            crv: string;
            use: string;
            alg: string;
            kid: string;
            x: string;
            y: string;
        };
        Jwks: {
            keys: components["schemas"]["Jwk"][];
        };
        LinkRequest: {
            password?: string | null;
            redirect_uri?: string | null;
            id_token?: string | null;
            /** @description It must be the token that you were given. */
            access_token?: string | null;
            /** @description Only for Apple, beside id_token. It lets the app's access be revoked when the account is deleted. */
            authorization_code?: string | null;
            nonce?: string | null;
        };
        LinkStart: {
            authorization_url: string | null;
        };
        /**
         * Format: date
         * @example 2022-03-10
         */
        LocalDate: string;
        Location: {
            id: string;
            description: string;
            city: string | null;
            state: string | null;
            country: string | null;
            country_code: string | null;
        };
        LocationSuggestion: {
            id: string;
            name: string;
            description: string;
        };
        LockRequest: {
            until: components["schemas"]["Instant"];
        };
        LockSystemUserRequest: {
            /** @description Without it, until the user is unlocked. */
            until?: components["schemas"]["Instant"] | null;
        };
        LoginAttempt: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"] | null;
            identifier: string | null;
            method: string;
            success: boolean;
            failure_reason: string | null;
            ip_address: string | null;
            user_agent: string | null;
            created_at: components["schemas"]["Instant"];
        };
        /** @description Give either token, or email and code. */
        MagicLinkSignin: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be the token that you were given. */
            token?: string | null;
            /** @description It must be an email address such as ada@example.com. */
            email?: string | null;
            /** @description It must be the code that you were given. */
            code?: string | null;
        };
        MailRequest: {
            /** @description It must be an email address such as ada@example.com. */
            email: string;
            /** @description The Turnstile widget's token. Required where Turnstile is set up. */
            captcha_token?: string | null;
        };
        MaintenanceRun: {
            id: components["schemas"]["UUID"];
            /** @enum {string} */
            trigger: "schedule" | "manual";
            /** @enum {string} */
            status: "running" | "succeeded" | "failed";
            /** @description How many rows went, by table. */
            removed: Record<string, unknown>;
            error: string | null;
            started_at: components["schemas"]["Instant"];
            finished_at: components["schemas"]["Instant"] | null;
        };
        MaintenanceStatus: {
            last_runs: components["schemas"]["MaintenanceRun"][];
            /** Format: int64 */
            outbox_depth: number;
            /** Format: int64 */
            failed_deliveries: number;
            deliveries: components["schemas"]["DeliveryChannel"][];
            recent_failures: components["schemas"]["FailedDelivery"][];
            /** @description The oldest of the messages that are still being retried. */
            failing: components["schemas"]["FailingDelivery"][];
        };
        MasterKey: {
            /** Format: int32 */
            version: number;
            /**
             * Format: int64
             * @description The rows that are still under an older key.
             */
            remaining: number;
        };
        Member: {
            user_id: components["schemas"]["UUID"];
            email: string;
            full_name: string | null;
            avatar_url: string | null;
            role: string;
            created_at: components["schemas"]["Instant"];
        };
        MemberRoleRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            role: string;
        };
        MfaEnrolment: {
            secret: string;
            otpauth_uri: string;
            /** @description An SVG image as a data URI. */
            qr_code: string;
        };
        NewMemberRequest: {
            user_id: components["schemas"]["UUID"];
            /** @description By default member. */
            role?: string | null;
        };
        /** @description The toJSON() of what navigator.credentials.create gave, and a name if you like. */
        NewPasskeyRequest: {
            response: components["schemas"]["AuthenticatorAnswer"];
            /** @description It must be 1 to 120 characters on one line. */
            name?: string | null;
        };
        NewWebhook: {
            url: string;
            /** @description Types such as user.created, or * for all. */
            events: string[];
        };
        OAuthRequest: {
            id: components["schemas"]["UUID"];
            client: components["schemas"]["OAuthRequestClient"];
            scopes: string[];
            resources: string[];
            /** @description Whether the client limits the age of the sign-in. If so, see signed_in_after. */
            fresh_signin_required: boolean;
            /** @description Only a session that was opened after this may approve. */
            signed_in_after: components["schemas"]["Instant"] | null;
            /** @description If false, approve without asking once the person is signed in. */
            consent_required: boolean;
            /** @description Where the person will be sent. Show it when you ask. */
            redirect_host: string | null;
            /** @description For a device: the code that it shows. Show it when you ask. */
            user_code: string | null;
            login_hint: string | null;
            ui_locales: string | null;
            expires_at: components["schemas"]["Instant"];
        };
        OAuthRequestClient: {
            client_id: string;
            name: string;
            first_party: boolean;
            /** @description If so, nobody has checked its name. */
            self_registered: boolean;
        };
        OAuthRequestDecided: {
            /** @description Send the browser here. It works only in the one that began the request. */
            redirect_to: string;
        };
        Organization: {
            id: components["schemas"]["UUID"];
            name: string;
            slug: string;
            metadata: Record<string, unknown>;
            /** Format: int64 */
            member_count: number;
            has_owner: boolean;
            /** @description The caller's. Null on admin routes. */
            role: string | null;
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
        };
        /** @enum {string} */
        OrganizationActorType: "user" | "staff" | "system" | "provider" | "directory";
        /** @description Ids and addresses are null for people whose accounts are deleted. */
        OrganizationLogEntry: {
            id: components["schemas"]["UUID"];
            action: string;
            actor_type: components["schemas"]["OrganizationActorType"];
            actor_id: components["schemas"]["UUID"] | null;
            actor_email: string | null;
            user_id: components["schemas"]["UUID"] | null;
            email: string | null;
            details: {
                [key: string]: string;
            };
            created_at: components["schemas"]["Instant"];
        };
        PaginationMeta: {
            /** Format: int32 */
            page?: number;
            /** Format: int32 */
            limit?: number;
            /** Format: int64 */
            total?: number;
            next_cursor?: string;
        };
        Passkey: {
            id: components["schemas"]["UUID"];
            name: string;
            credential_id: string;
            transports: string[];
            is_backed_up: boolean;
            created_at: components["schemas"]["Instant"];
            last_used_at: components["schemas"]["Instant"] | null;
        };
        PasskeyCreationOptions: {
            challenge: string;
            rp: components["schemas"]["PasskeyRelyingParty"];
            user: components["schemas"]["PasskeyOwner"];
            pubKeyCredParams: components["schemas"]["PasskeyKeyType"][];
            excludeCredentials: components["schemas"]["PasskeyDescriptor"][];
            authenticatorSelection: components["schemas"]["PasskeySelection"];
            attestation: string;
            /** Format: int64 */
            timeout: number;
        };
        PasskeyDescriptor: {
            type: string;
            id: string;
            transports: string[];
        };
        PasskeyKeyType: {
            type: string;
            /** Format: int64 */
            alg: number;
        };
        PasskeyOwner: {
            id: string;
            name: string;
            displayName: string;
        };
        PasskeyRelyingParty: {
            id: string;
            name: string;
        };
        PasskeyRequestOptions: {
            challenge: string;
            rpId: string;
            userVerification: string;
            /** Format: int64 */
            timeout: number;
        };
        PasskeySelection: {
            residentKey: string;
            requireResidentKey: boolean;
            userVerification: string;
        };
        /** @description The toJSON() of what navigator.credentials.get gave, and the device fields if you like. */
        PasskeySigninRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            id: string;
            response: components["schemas"]["AuthenticatorAnswer"];
        };
        PasswordChangeRequest: {
            /** @description An account with no password needs instead a session opened in the last 10 minutes. */
            current_password?: string | null;
            new_password: string;
        };
        PhoneRequest: {
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone: string;
        };
        Place: {
            /** @description It must be 1 to 120 characters on one line. */
            city?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            state?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            country?: string | null;
        };
        ProfileFields: {
            /** @description It must be 1 to 120 characters on one line. */
            full_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            first_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            last_name?: string | null;
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone?: string | null;
            /** @description It must be a real date since 1900 and not in the future, written YYYY-MM-DD. */
            date_of_birth?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            gender?: string | null;
            /** @description Replaced whole. */
            location?: components["schemas"]["Place"] | null;
            /** @description It must be a BCP 47 language tag such as en or pt-BR. */
            language?: string | null;
            /** @description It must be an IANA time zone such as Europe/Lisbon. */
            timezone?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
        };
        Provider: {
            provider: components["schemas"]["ProviderName"];
            name: string;
        };
        ProviderKeys: {
            keys: {
                [key: string]: unknown;
            }[];
        };
        ProviderMetadata: {
            issuer: string;
            authorization_endpoint: string;
            token_endpoint: string;
            userinfo_endpoint: string;
            jwks_uri: string;
            introspection_endpoint: string;
            revocation_endpoint: string;
            end_session_endpoint: string;
            device_authorization_endpoint: string;
            registration_endpoint?: string;
            scopes_supported: string[];
            claims_supported: string[];
            grant_types_supported: string[];
            response_types_supported: string[];
            response_modes_supported: string[];
            subject_types_supported: string[];
            prompt_values_supported: string[];
            code_challenge_methods_supported: string[];
            id_token_signing_alg_values_supported: string[];
            token_endpoint_auth_methods_supported: string[];
            token_endpoint_auth_signing_alg_values_supported: string[];
            revocation_endpoint_auth_methods_supported: string[];
            revocation_endpoint_auth_signing_alg_values_supported: string[];
            introspection_endpoint_auth_methods_supported: string[];
            introspection_endpoint_auth_signing_alg_values_supported: string[];
            authorization_response_iss_parameter_supported: boolean;
            backchannel_logout_supported: boolean;
            backchannel_logout_session_supported: boolean;
            client_id_metadata_document_supported: boolean;
            claims_parameter_supported: boolean;
            request_parameter_supported: boolean;
            request_uri_parameter_supported: boolean;
        };
        /** @enum {string} */
        ProviderName: "google" | "github" | "facebook" | "apple" | "oidc";
        /** @description Give email and password, the token of a magic link, or email and that link's code. */
        ReactivateRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be an email address such as ada@example.com. */
            email?: string | null;
            password?: string | null;
            /** @description It must be the token that you were given. */
            token?: string | null;
            /** @description It must be the code that you were given. */
            code?: string | null;
        };
        RefreshRequest: {
            /** @description Required, except in cookie mode. */
            refresh_token?: string | null;
        };
        ResetPasswordRequest: {
            /** @description It must be the token that you were given. */
            token: string;
            new_password: string;
        };
        ResetTokenCheck: {
            valid: boolean;
        };
        ResetTokenRequest: {
            /** @description It must be the token that you were given. */
            token: string;
        };
        RevokeAllRequest: {
            /** @enum {string} */
            confirmation: "REVOKE";
        };
        RevokeConsentRequest: {
            user_id: components["schemas"]["UUID"];
            /** @description It must be 1 to 120 characters on one line. */
            version: string;
            /** @description Without it, every type in this version. */
            type?: string | null;
        };
        RevokedCodesAndLinks: {
            /** Format: int32 */
            revoked: number;
        };
        RevokedConsents: {
            /** Format: int32 */
            revoked: number;
        };
        Role: {
            id: components["schemas"]["UUID"];
            name: string;
            description: string | null;
            permissions: string[];
            is_built_in: boolean;
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
        };
        RotateSecretRequest: {
            /** @description How long the old secret still works: seconds, or a duration such as 15m. By default 24h. */
            grace?: unknown;
        };
        ScimGroup: {
            id: components["schemas"]["UUID"];
            display_name: string;
            external_id: string | null;
            /** @description The role that its members get. */
            role: string | null;
            /** Format: int64 */
            member_count: number;
            created_at: components["schemas"]["Instant"];
        };
        ScimToken: {
            id: components["schemas"]["UUID"];
            name: string;
            /** @description The role of its maker, beyond which it changes nothing. Null if staff made it, or the role is deleted. */
            role: string | null;
            /** @description Only in the reply that creates it. */
            token?: string;
            created_at: components["schemas"]["Instant"];
            /** @description To the minute. */
            last_used_at: components["schemas"]["Instant"] | null;
        };
        ScimTokenRequest: {
            /** @description By default SCIM. */
            name?: string | null;
        };
        /** @description Device fields that are left out keep what the first step gave. */
        SecondFactorRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be the token that you were given. */
            mfa_token: string;
            /** @description From the authenticator app, or a backup code. */
            code: string;
            /** @description Let this device's device_token stand in for the second factor from now on. */
            trust_device?: boolean;
        };
        SecurityLogEntry: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"];
            event_type: string;
            details: Record<string, unknown>;
            ip_address: string | null;
            user_agent: string | null;
            created_at: components["schemas"]["Instant"];
        };
        SentCodeRequest: {
            /** @description It must be the code that you were given. */
            code: string;
        };
        Session: {
            id: components["schemas"]["UUID"];
            device_id: string | null;
            device_type: string;
            device_name: string;
            ip_address: string | null;
            user_agent: string | null;
            location: components["schemas"]["Place"] | null;
            is_current: boolean;
            /** @description The active organisation. */
            organization_id: components["schemas"]["UUID"] | null;
            created_at: components["schemas"]["Instant"];
            last_used_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
        };
        SigninComplete: {
            mfa_required: boolean;
            access_token?: string;
            token_type: string;
            /** Format: int64 */
            expires_in: number;
            refresh_token?: string;
            /** @description From a sign-in, and not from a refresh. Send it with later sign-ins. */
            device_token?: string;
            session: components["schemas"]["Session"];
            user: components["schemas"]["User"];
            next_step: string | null;
        };
        SigninNeedsSecondFactor: {
            mfa_required: boolean;
            mfa_token: string;
            methods: string[];
        };
        /** @description Give either email or username. */
        SigninRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be an email address such as ada@example.com. */
            email?: string | null;
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username?: string | null;
            password: string;
        };
        SigninResult: components["schemas"]["SigninComplete"] | components["schemas"]["SigninNeedsSecondFactor"];
        SigningKey: {
            /** @description The kid of the tokens that it signs. */
            id: components["schemas"]["UUID"];
            algorithm: string;
            /** @enum {string} */
            status: "pending" | "signing" | "retiring" | "retired" | "revoked";
            created_at: components["schemas"]["Instant"];
            signs_from: components["schemas"]["Instant"];
            published_until: components["schemas"]["Instant"] | null;
        };
        SignupRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            full_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            first_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            last_name?: string | null;
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone?: string | null;
            /** @description It must be a real date since 1900 and not in the future, written YYYY-MM-DD. */
            date_of_birth?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            gender?: string | null;
            /** @description Replaced whole. */
            location?: components["schemas"]["Place"] | null;
            /** @description It must be a BCP 47 language tag such as en or pt-BR. */
            language?: string | null;
            /** @description It must be an IANA time zone such as Europe/Lisbon. */
            timezone?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
            /** @description It must be an email address such as ada@example.com. */
            email: string;
            password: string;
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username?: string | null;
            consents?: components["schemas"]["ConsentRequest"][] | null;
            /** @description The Turnstile widget's token. Required where Turnstile is set up. */
            captcha_token?: string | null;
            /** @description From an invitation to this address. The account is then verified, and a member, at once. */
            invitation_token?: string | null;
        };
        SignupResult: {
            user: components["schemas"]["User"];
            next_step: string;
        };
        SsoConnection: {
            protocol: components["schemas"]["SsoProtocol"];
            issuer: string;
            client_id: string;
            has_client_secret: boolean;
            default_role: string;
            enforced: boolean;
            signs_in_owners: boolean;
            /** @description Register this at the provider. */
            redirect_uri: string;
            /** @description Null until someone has signed in through it. */
            last_signin_at: components["schemas"]["Instant"] | null;
            created_at: components["schemas"]["Instant"];
        };
        /** @enum {string} */
        SsoProtocol: "oidc";
        /** @description A field that is left out is kept. Another issuer or client_id makes a new connection, which inherits only default_role. */
        SsoRequest: {
            /** @description It must be 1 to 500 characters on one line. */
            issuer: string;
            /** @description It must be 1 to 500 characters on one line. */
            client_id: string;
            /** @description Left out, the present connection keeps its own, and a new one has none. */
            client_secret?: string | null;
            /** @description Of someone who joins by signing in. By default member. */
            default_role?: string | null;
            /** @description Closes the other ways in. It needs a sign-in through this connection first. */
            enforced?: boolean | null;
            /** @description Only an owner or staff may change it. A new connection has it if one of them makes it. */
            signs_in_owners?: boolean | null;
        };
        SsoTrial: {
            ok: boolean;
            /** @description What is wrong, and what to do. */
            problem: string | null;
        };
        Stats: {
            users: components["schemas"]["UserCounts"];
            /** Format: int64 */
            active_sessions: number;
            /** @description One item for each day in UTC, oldest first, ending with today. */
            daily: components["schemas"]["DailyActivity"][];
            deliveries: components["schemas"]["DeliveryChannel"][];
        };
        SwitchOrganizationRequest: {
            organization_id?: components["schemas"]["UUID"] | null;
        };
        SwitchedToken: {
            access_token?: string;
            token_type?: string;
            /** Format: int64 */
            expires_in?: number;
        };
        SystemAuditEntry: {
            id: components["schemas"]["UUID"];
            /** Format: int64 */
            sequence: number;
            /** @description The user who acted, or who made the API key that did. */
            actor_id: components["schemas"]["UUID"];
            api_key_id: components["schemas"]["UUID"] | null;
            action: string;
            target_id: components["schemas"]["UUID"] | null;
            details: Record<string, unknown>;
            ip_address: string | null;
            user_agent: string | null;
            created_at: components["schemas"]["Instant"];
        };
        SystemAuditVerdict: {
            valid: boolean;
            /** @description Absent if the chain is valid, or if only its newest entries are missing. */
            first_bad_id?: components["schemas"]["UUID"];
            /** @description The hash of the newest entry. */
            head: string | null;
            /**
             * Format: int64
             * @description How many entries were found sound.
             */
            checked: number;
        };
        SystemUser: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"];
            email: string;
            /** @description False only in the reply that removes a platform admin. */
            is_active: boolean;
            user: components["schemas"]["User"];
            created_at: components["schemas"]["Instant"];
        };
        /** @description GitHub takes access_token, Facebook either token, and the others id_token. */
        TokenSigninRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            provider: components["schemas"]["ProviderName"];
            id_token?: string | null;
            /** @description It must be the token that you were given. */
            access_token?: string | null;
            /** @description Only for Apple, beside id_token. It lets the app's access be revoked when the account is deleted. */
            authorization_code?: string | null;
            /** @description Required if the ID token has one, except from Google. For Apple, the value whose SHA-256 the app gave to Apple. */
            nonce?: string | null;
            full_name?: string | null;
            first_name?: string | null;
            last_name?: string | null;
        };
        /** @description A scope may add claims, such as groups. */
        TokenStatus: {
            active?: boolean;
            iss?: string;
            sub?: string;
            /** @description One audience, or a list of several. */
            aud?: unknown;
            client_id?: string;
            scope?: string;
            token_type?: string;
            /** Format: int64 */
            iat?: number;
            /** Format: int64 */
            exp?: number;
            jti?: string;
        } & {
            [key: string]: unknown;
        };
        TrustedDevice: {
            id: components["schemas"]["UUID"];
            name: string;
            ip_address: string | null;
            trusted_at: components["schemas"]["Instant"];
            last_used_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
        };
        /** Format: uuid */
        UUID: string;
        /** @description An absent field is kept. */
        UpdateOrganizationRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name?: string | null;
            /** @description Up to 63 of a-z, 0-9 and hyphens between them. By default it is made from the name. */
            slug?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
        };
        /** @description An absent field is kept. */
        UpdateRoleRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            name?: string | null;
            /** @description It must be 1 to 500 characters on one line. */
            description?: string | null;
            /** @description Replaced whole. */
            permissions?: string[] | null;
        };
        UpdateSystemUserRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            full_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            first_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            last_name?: string | null;
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone?: string | null;
            /** @description It must be a real date since 1900 and not in the future, written YYYY-MM-DD. */
            date_of_birth?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            gender?: string | null;
            /** @description Replaced whole. */
            location?: components["schemas"]["Place"] | null;
            /** @description It must be a BCP 47 language tag such as en or pt-BR. */
            language?: string | null;
            /** @description It must be an IANA time zone such as Europe/Lisbon. */
            timezone?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username?: string | null;
            /** @description Any but deleted. */
            status?: components["schemas"]["UserStatus"] | null;
            is_email_verified?: boolean | null;
            is_phone_verified?: boolean | null;
            /** @description The names of all the roles that the user is to hold. */
            roles?: string[] | null;
            /** @description Any JSON object of up to 16 KiB, which the user can read and not change. Replaced whole. */
            app_metadata?: Record<string, unknown> | null;
            /** @description False ends the appointment. The user keeps their account and roles. */
            is_active?: boolean | null;
        };
        UpdateUserRequest: {
            /** @description It must be 1 to 120 characters on one line. */
            full_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            first_name?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            last_name?: string | null;
            /** @description It must be a phone number with its country code, such as +1 415 555 2671. */
            phone?: string | null;
            /** @description It must be a real date since 1900 and not in the future, written YYYY-MM-DD. */
            date_of_birth?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            gender?: string | null;
            /** @description Replaced whole. */
            location?: components["schemas"]["Place"] | null;
            /** @description It must be a BCP 47 language tag such as en or pt-BR. */
            language?: string | null;
            /** @description It must be an IANA time zone such as Europe/Lisbon. */
            timezone?: string | null;
            /** @description Any JSON object of up to 16 KiB. Replaced whole. */
            metadata?: Record<string, unknown> | null;
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username?: string | null;
            /** @description Any but deleted. */
            status?: components["schemas"]["UserStatus"] | null;
            is_email_verified?: boolean | null;
            is_phone_verified?: boolean | null;
            /** @description The names of all the roles that the user is to hold. */
            roles?: string[] | null;
            /** @description Any JSON object of up to 16 KiB, which the user can read and not change. Replaced whole. */
            app_metadata?: Record<string, unknown> | null;
        };
        User: {
            id: components["schemas"]["UUID"];
            email: string;
            username: string | null;
            full_name: string | null;
            first_name: string | null;
            last_name: string | null;
            avatar_url: string | null;
            phone: string | null;
            date_of_birth: components["schemas"]["LocalDate"] | null;
            gender: string | null;
            location: components["schemas"]["Place"];
            language: string | null;
            timezone: string | null;
            metadata: Record<string, unknown>;
            /** @description Only admins and imports write it. */
            app_metadata: Record<string, unknown>;
            status: components["schemas"]["UserStatus"];
            is_email_verified: boolean;
            is_phone_verified: boolean;
            mfa_enabled: boolean;
            has_password: boolean;
            profile_complete: boolean;
            roles: string[];
            permissions: string[];
            is_platform_admin: boolean;
            locked_until: components["schemas"]["Instant"] | null;
            created_at: components["schemas"]["Instant"];
            updated_at: components["schemas"]["Instant"];
        };
        /** @description Each scope adds its claims, such as name, email, phone_number and groups. */
        UserClaims: {
            sub: string;
        } & {
            [key: string]: unknown;
        };
        UserCounts: {
            /**
             * Format: int64
             * @description All but the deleted.
             */
            total: number;
            /** Format: int64 */
            pending_verification: number;
            /** Format: int64 */
            active: number;
            /** Format: int64 */
            deactivated: number;
            /** Format: int64 */
            banned: number;
            /** Format: int64 */
            deleted: number;
        };
        /** @enum {string} */
        UserStatus: "pending_verification" | "active" | "deactivated" | "banned" | "deleted";
        UsernameRequest: {
            /** @description It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen. */
            username: string;
        };
        VerificationToken: {
            id: components["schemas"]["UUID"];
            user_id: components["schemas"]["UUID"];
            type: components["schemas"]["ChallengeType"];
            /** @description The address or number that it proves. */
            target: string;
            /** @description Only in the reply that issues it. */
            token?: string;
            /** @description Only in the reply that issues it. */
            link?: string;
            used: boolean;
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"];
            used_at: components["schemas"]["Instant"] | null;
            revoked_at: components["schemas"]["Instant"] | null;
        };
        /** @description Give either email and code, or token. */
        VerifyEmailRequest: {
            remember_me?: boolean;
            /** @description It must be 1 to 120 characters on one line. */
            device_id?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_type?: string | null;
            /** @description It must be 1 to 120 characters on one line. */
            device_name?: string | null;
            /** @description From an earlier sign-in on this device. One that is unknown is ignored. */
            device_token?: string | null;
            /** @description Ask for the second factor even on a trusted device. */
            require_mfa?: boolean;
            /** @description It must be an email address such as ada@example.com. */
            email?: string | null;
            /** @description It must be the code that you were given. */
            code?: string | null;
            /** @description It must be the token that you were given. */
            token?: string | null;
            /** @description Replaces the sign-up's password, and drops its social links: someone else may have made it. */
            password?: string | null;
        };
        Webhook: {
            id: components["schemas"]["UUID"];
            url: string;
            events: string[];
            enabled: boolean;
            /** @description Shown once, when the webhook is created. */
            secret?: string;
            created_at: components["schemas"]["Instant"];
        };
        WebhookChange: {
            url?: string | null;
            events?: string[] | null;
            enabled?: boolean | null;
        };
        WebhookDelivery: {
            id: components["schemas"]["UUID"];
            event: string;
            status: components["schemas"]["WebhookDeliveryStatus"];
            /** Format: int64 */
            attempts: number;
            /** Format: int64 */
            response_status: number | null;
            error: string | null;
            last_attempt_at: components["schemas"]["Instant"] | null;
            next_attempt_at: components["schemas"]["Instant"] | null;
            created_at: components["schemas"]["Instant"];
        };
        /** @enum {string} */
        WebhookDeliveryStatus: "pending" | "delivered" | "failed";
        ErrorResponse: {
            success: boolean;
            error: {
                /** @enum {string} */
                code: "VALIDATION_ERROR" | "VERIFICATION_FAILED" | "UPLOAD_ERROR" | "CAPTCHA_FAILED" | "INVALID_CREDENTIALS" | "UNAUTHORIZED" | "TOKEN_EXPIRED" | "INVALID_MFA_CODE" | "FORBIDDEN" | "REAUTH_REQUIRED" | "MFA_REQUIRED" | "SIGNUP_CLOSED" | "SSO_REQUIRED" | "EMAIL_NOT_VERIFIED" | "ACCOUNT_LOCKED" | "ACCOUNT_DEACTIVATED" | "USER_BANNED" | "ACCOUNT_DELETED" | "NOT_FOUND" | "NOT_CONFIGURED" | "METHOD_NOT_ALLOWED" | "NOT_ACCEPTABLE" | "EMAIL_EXISTS" | "USERNAME_EXISTS" | "PHONE_EXISTS" | "CONFLICT" | "PAYLOAD_TOO_LARGE" | "UNSUPPORTED_MEDIA_TYPE" | "RATE_LIMITED" | "INTERNAL_ERROR" | "UNAVAILABLE";
                message: string;
                details?: {
                    field: string;
                    message: string;
                }[];
            };
        };
        OAuthError: {
            error: string;
            error_description: string;
        };
        ListApiKeysQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListClientsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            source?: string;
        };
        ListAllConsentsQuery: {
            from?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            to?: string;
            type?: string;
            /** Format: uuid */
            user_id?: string;
            version?: string;
        };
        ListLoginLogsQuery: {
            cursor?: string;
            from?: string;
            ip?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            success?: boolean;
            to?: string;
            /** Format: uuid */
            user_id?: string;
        };
        ListSecurityLogsQuery: {
            cursor?: string;
            event_type?: string;
            from?: string;
            ip?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            to?: string;
            /** Format: uuid */
            user_id?: string;
        };
        ListOrganizationRolesQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        AdminListOrganizationsQuery: {
            cursor?: string;
            has_owner?: boolean;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
            user_id?: string;
        };
        AdminListDomainsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        AdminListInvitationsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        AdminListOrganizationLogsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        AdminListMembersQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            role?: string;
            search?: string;
        };
        AdminListScimGroupsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        AdminListScimTokensQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListRolesQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListSigningKeysQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        RotateSigningKeyQuery: {
            algorithm?: string;
        };
        GetStatsQuery: {
            /** @default 30 */
            days?: number;
        };
        ListSystemAuditQuery: {
            action?: string;
            /** Format: uuid */
            actor_id?: string;
            cursor?: string;
            from?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            /** Format: uuid */
            target_id?: string;
            to?: string;
        };
        ListSystemUsersQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListVerificationTokensQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            type?: components["schemas"]["ChallengeType"];
            used?: boolean;
            /** Format: uuid */
            user_id?: string;
        };
        ListUsersQuery: {
            email?: string;
            from?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            phone?: string;
            role?: string;
            search?: string;
            /** @enum {string|object} */
            status?: "PENDING_VERIFICATION" | "ACTIVE" | "DEACTIVATED" | "BANNED" | "DELETED";
            to?: string;
        };
        ExportUsersQuery: {
            credentials?: boolean;
            /**
             * @default csv
             * @enum {string}
             */
            format?: "csv" | "jsonl";
            hashes?: boolean;
        };
        ImportUsersQuery: {
            assume_verified?: boolean;
            /** @enum {string} */
            date_order?: "dmy" | "mdy";
            dry_run?: boolean;
            /** Format: uuid */
            id?: string;
            roles?: string;
            /** @enum {string} */
            source?: "plain" | "latchkey" | "auth0" | "keycloak" | "firebase" | "supabase" | "django" | "clerk" | "authjs" | "better_auth" | "wordpress" | "kratos" | "aspnet" | "devise";
        };
        DeleteUserQuery: {
            permanent?: boolean;
        };
        ListUserRolesQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListUserSessionsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListWebhooksQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListWebhookDeliveriesQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            status?: string;
        };
        CheckAvailabilityQuery: {
            email?: string;
            username?: string;
        };
        ListConnectionsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        SearchLocationsQuery: {
            /** @default en */
            language?: string;
            query?: string;
            session_token?: string;
        };
        GetLocationQuery: {
            /** @default en */
            language?: string;
            session_token?: string;
        };
        ListOrganizationsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        ListDomainsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListInvitationsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        ListOrganizationLogsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        ListMembersQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            role?: string;
            search?: string;
        };
        ListRolesOfOrganizationQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListScimGroupsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            search?: string;
        };
        ListScimTokensQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListSessionsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListOwnConsentsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListGrantsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListOwnInvitationsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListOwnLoginHistoryQuery: {
            cursor?: string;
            from?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            success?: string;
            to?: string;
        };
        ListPasskeysQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListOwnSecurityLogQuery: {
            cursor?: string;
            event_type?: string;
            from?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
            to?: string;
        };
        ListOwnSessionsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListTrustedDevicesQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListActiveSessionsQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListActiveUsersQuery: {
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
        ListRecentFailedLoginsQuery: {
            cursor?: string;
            /** @default 20 */
            limit?: number;
            /** @default 1 */
            page?: number;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
export type Schemas = components["schemas"];
