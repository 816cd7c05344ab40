import { defineText } from '../language/language';
import logo from './logo.svg';

const useText = defineText({ purpose: ['Line provisioning', '回線プロビジョニング'] });

export function Brand() {
  return (
    <div className="brand">
      <img src={logo} alt="" width={32} height={32} />
      <span>
        fttr<small>{useText().purpose}</small>
      </span>
    </div>
  );
}
