// Opens the add-in in desktop Excel, which loads it only from a server that it trusts.

interface Tools {
  /** office-addin-dev-certs. */
  certificates: { verifyCertificates(): boolean; ensureCertificatesAreInstalled(): Promise<void> };
  say: (text: string) => void;
  npmRun: (script: string) => void;
}

const ANNOUNCEMENT = `Excel loads the add-in from https://localhost, so it must trust a development certificate.
This step installs a certificate authority for your user: "Developer CA for Microsoft Office Add-ins".
It lasts 30 days, and its files are in .office-addin-dev-certs in your home folder. Your system may ask you to confirm.
To remove it: npx office-addin-dev-certs uninstall`;

/**
 * Returns whether it did. The certificate comes first and in this process: on Windows, office-addin-debugging would
 * ask for it from a detached one, and sideload after 30 seconds whatever the answer.
 */
export async function sideload({ certificates, say, npmRun }: Tools): Promise<boolean> {
  try {
    if (!certificates.verifyCertificates()) {
      say(ANNOUNCEMENT);
      await certificates.ensureCertificatesAreInstalled();
    }
  } catch (error) {
    say(`${String(error)}\nExcel was not opened. Run npm start again, or npm run sandbox, which needs no certificate.`);
    return false;
  }
  npmRun("sideload");
  return true;
}
